// The economy of plain.mod, in which some households cannot borrow.
//   wedge estimate model.mod

var y c g infl r u;
varexo e_g e_u e_r;
parameters beta kappa phi smooth g_y rho_g rho_u;

beta = 0.99; kappa = 0.05; phi = 1.5; smooth = 0.7; g_y = 0.2; rho_g = 0.6; rho_u = 0.5;

// Each row declares a wedge, and a loading on each term after the tilde: B_g, B_r and mu_g.
// B is the share of constrained households, and mu the effect of constraints on consumption.
wedges;
[channel='extensive'] B ~ g r(-1);
[channel='intensive'] mu = -0.1*B ~ g;
end;
B_g = -0.8; B_r = 5; mu_g = 0.1;

model(linear);
c - mu = c(+1) - mu(+1) - (r - infl(+1));
y = (1 - g_y)*c + g_y*g;
infl = beta*infl(+1) + kappa*(c + y) + u;
r = smooth*r(-1) + (1 - smooth)*phi*infl + e_r;
g = rho_g*g(-1) + e_g;
u = rho_u*u(-1) + e_u;
end;

shocks;
var e_g; stderr 0.02;
var e_u; stderr 0.001;
var e_r; stderr 0.001;
end;

// The variables whose multipliers are wanted, with their shares of output
multiplier(shock=e_g, spending=g, spending_share=g_y, gross_rate=1/beta);
y, 1;
c, 1 - g_y;
end;

// Columns of the data on the left, the model on the right. The survey is annual, and a year's
// flow in logs is the mean of its quarters. 5% of each series' variance is measurement error.
measurement(frequency=quarterly, error_share=0.05);
demean(log(gdp)) = y;
demean(log(government)) = g;
demean(diff(log(prices))) = infl;
demean(rate/400) = r;
[frequency=annual] demean(log(constrained)) = mean(B);
end;

// The two tables were simulated from this file's values. Replace them with your own.
estimation(datafile=('quarterly.csv', 'annual.csv'), priors='model.priors', sampler=nuts);
