@#include "growth.inc"
resid;
