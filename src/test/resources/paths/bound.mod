// A New Keynesian economy in which a long fall in demand takes the interest rate to zero.
var c pi r shadow;
varexo demand;
parameters beta slope response smoothing;
beta = 0.99;
slope = 0.05;
response = 1.5;
smoothing = 0.6;

model;
  1/c = beta*exp(-demand)*(1 + r)/(c(+1)*pi(+1));
  (pi - 1)*pi = slope*(c^2 - 1) + beta*(pi(+1) - 1)*pi(+1);
  shadow = smoothing*shadow(-1) + (1 - smoothing)*(pi^response*c^0.2/beta - 1);
@#ifdef complementary
  [mcp = 'r > 0']
  r = shadow;
@#else
  r = max(0, shadow);
@#endif
end;

initval;
  c = 1; pi = 1; r = 0.01; shadow = 0.01;
end;
steady(tolf=1e-13);

shocks;
  var demand; periods 1:6 7; values -0.022 -0.01;
end;

perfect_foresight_setup(periods=60);
@#ifdef complementary
perfect_foresight_solver(lmmcp);
@#else
perfect_foresight_solver(tolf=1e-12, tolx=1e-12);
@#endif
