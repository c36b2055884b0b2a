@#include "planner.inc"
shocks; var u; stderr 0.01; end;
ramsey_policy(planner_discount=0.99, order=1);
