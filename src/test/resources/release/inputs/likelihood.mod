@#include "economy.inc"
estimated_params;
rho, 0.5, 0, 0.99;
stderr e_y, 0.5, 0.01, 5;
end;
estimation(datafile=('quarterly.csv', 'annual.csv'));
