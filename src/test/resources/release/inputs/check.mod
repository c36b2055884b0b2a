@#include "growth.inc"
check;
