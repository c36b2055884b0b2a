@#include "growth.inc"
steady;
shocks; var a; periods 1; values 0.01; end;
perfect_foresight_setup(periods=30);
perfect_foresight_solver;
