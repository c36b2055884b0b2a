// A small New Keynesian economy with government spending, as Dynare reads it.
// model.mod is the same economy with wedges. Variables are log deviations.

var y c g infl r u;
varexo e_g e_u e_r;
parameters beta kappa phi inertia g_y rho_g rho_u;

beta = 0.99; kappa = 0.05; phi = 1.5; inertia = 0.7; g_y = 0.2; rho_g = 0.6; rho_u = 0.5;

model(linear);
c = c(+1) - (r - infl(+1));
y = (1 - g_y)*c + g_y*g;
infl = beta*infl(+1) + kappa*(c + y) + u;
r = inertia*r(-1) + (1 - inertia)*phi*infl + e_r;
g = rho_g*g(-1) + e_g;
u = rho_u*u(-1) + e_u;
end;

shocks;
var e_g; stderr 0.02;
var e_u; stderr 0.001;
var e_r; stderr 0.001;
end;

check;
stoch_simul(order=1, irf=12) y c infl;
