var gdp; varexo e; parameters rho;
rho = 0.5;
model(linear); gdp = rho*gdp(-1) + e; end;
shocks; var e; stderr 1; end;
estimated_params; rho, beta_pdf, 0.5, 0.15; end;
varobs gdp;
estimation(datafile='quarterly.csv', mh_replic=0, diffuse_likelihood=marginal);
stoch_simul(irf=2);
