@#include "growth.inc"
steady;
shocks; var a; periods 1; values 0.01; end;
simul(periods=30);
