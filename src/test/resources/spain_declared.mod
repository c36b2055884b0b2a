// The measurement system of reference/spain_measured.mod in Wedgekit's declarations.
@#include "reference/spain_core.mod"

trends trend1 trend2;
parameters rho_c s_c;
sigma_trend1 = 0.005; sigma_trend2 = 0.002; rho_c = -0.98; s_c = 0.5;

measurement(frequency=quarterly);
[stderr=0.00979583] c_obs = C + trend1;
[stderr=0.0324698] i_obs = I + trend1;
[stderr=0.0222905] g_obs = G + trend1;
[stderr=0.0104526] w_obs = W + trend1;
[stderr=0.0119475] l_obs = L;
[stderr=0.0110341] u_obs = U;
[stderr=0.00112253] r_obs = R + trend2;
[stderr=0.0180725] bcon_obs = Bcon;
[stderr=0.230614] binv_obs = Binv;
[stderr=0.0162314, frequency=annual] vc_obs = variance_of_sum(Vc + s_c*trend1, rho_c);
[stderr=0.0190558, frequency=annual] tinc_obs = mean(tinc);
[stderr=0.0251123, frequency=annual] tcorp_obs = mean(tcorp);
[stderr=0.0176054, frequency=annual] tax_obs = mean(Tr - Y);
end;

estimated_params;
omega, gamma_pdf, 3, 1;
eta, gamma_pdf, 3, 1;
beta, uniform_pdf, , , 0.98, 1;
habit, beta_pdf, 0.5, 0.271163;
phi_*, uniform_pdf, , , -60, 60;

rho_*, uniform_pdf, , , -1, 1;
rho_w, uniform_pdf, , , 0, 1;
sigma_*, inv_gamma_pdf, 0.1, 5;
sigma_r, inv_gamma_pdf, 0.01, 5;
sigma_trend1, inv_gamma_pdf, 0.01, 5;
sigma_trend2, inv_gamma_pdf, 0.01, 5;

Bcon_*, normal_pdf, 0, 5;
mu_*, normal_pdf, 0, 5;
Binv_*, normal_pdf, 0, 5;
lambda_*, normal_pdf, 0, 5;
Vc_*, normal_pdf, 0, 5;
Vk_*, normal_pdf, 0, 5;
vp_*, normal_pdf, 0, 5;
s_*, normal_pdf, 0, 5;
c_gz, normal_pdf, 0, 5;

lambda_ss, normal_pdf, 0, 0.005;
Vc_ss, inv_gamma_pdf, 0.1, 5;
Vk_ss, uniform_pdf, , , 0, 2;
end;

estimated_params_init(use_calibration);
end;
