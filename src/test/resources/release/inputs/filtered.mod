@#include "growth.inc"
shocks; var a; stderr 0.01; end;
stoch_simul(order=1, hp_filter=1600);
