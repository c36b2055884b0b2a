var gdp; varexo e; parameters a b;
a = 0.3; b = 0.2;
model(linear); gdp = (a + b)*gdp(-1) + e; end;
shocks; var e; stderr 1; end;
estimated_params; a, normal_pdf, 0.3, 0.1; b, normal_pdf, 0.2, 0.1; end;
varobs gdp;
estimation(datafile='quarterly.csv');
