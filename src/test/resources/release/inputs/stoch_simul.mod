@#include "growth.inc"
shocks; var a; stderr 0.01; end;
stoch_simul(order=1, conditional_variance_decomposition=[1 4]);
