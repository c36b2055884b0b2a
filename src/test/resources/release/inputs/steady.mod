@#include "growth.inc"
steady;
