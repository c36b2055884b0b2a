// A growth model with time to build, habits and news, for every way of setting up a path.
var c k y;
varexo a g;
parameters alpha beta delta habit;
alpha = 0.33;
beta = 0.96;
delta = 0.1;
habit = 0.3;

model;
  y = a*k(-2)^alpha;
  c + k + 0.5*(g + g(-2)) = y + (1 - delta)*k(-1);
  1/(c - habit*c(-1)) = beta*(1 - delta)/(c(+1) - habit*c)
      + beta^2*alpha*a(+2)*k^(alpha - 1)/(c(+2) - habit*c(+1));
end;

initval;
  a = 1; g = 0.1; k = 3; c = 1; y = 1.4;
end;
steady(tolf=1e-13);
