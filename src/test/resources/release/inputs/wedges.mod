@#include "economy.inc"
estimated_params;
rho, beta_pdf, 0.5, 0.15;
B_g, normal_pdf, -0.5, 1;
stderr e_y, inv_gamma_pdf, 0.5, 1;
end;
estimation(datafile=('quarterly.csv', 'annual.csv'));
