@#include "planner.inc"
ramsey_model(planner_discount=0.99);
steady;
shocks; var u; periods 1; values 0.01; end;
perfect_foresight_setup(periods=80);
perfect_foresight_solver;
