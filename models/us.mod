// The United States, 1984Q1 to 2019Q4, on the bundled data.
//   wedge estimate models/us.mod
@#include "wedge-economy.inc"

// Fixed: technology, and steady-state shares near the sample's averages. Net exports were
// negative, so a rise in NFL is a wider deficit.
alpha = 0.36; delta = 0.0175; beta = 0.985; R_ss = 1.004; markup_ss = 1.5;
i_y = 0.17; g_y = 0.19; nfl_y = -0.03; lump_y = 0.01; tinc_ss = 0.25; tcorp_ss = 0.3;
lambda_ss = 0; Vc_ss = 0.1; Vk_ss = 0.25;

// No series here speaks to the tax mix, lump-sum taxes, the share of constrained firms or the
// dispersion of consumption. Their shocks and loadings are zero.
rho_tau = 0; sigma_tau = 0; sigma_dtau = 0; sigma_vc = 0;

// Starting values of the estimated parameters
omega = 2; eta = 2; habit = 0.5; rho_w = 0.7;
phi_d = 1; phi_f = 1; sigma_tr = 0.02; c_gz = 0; vp_z = 0; vp_g = 0; vp_r = 0;
rho_z = 0.9; sigma_z = 0.02; rho_g = 0.9; sigma_g = 0.01; rho_nfl = 0.9; sigma_nfl = 0.1;
rho_r1 = 0.7; rho_r2 = 0; sigma_r = 0.003; rho_vp = 0.9; sigma_vp = 0.01; sigma_vk = 0.2;
mu_K = -10;

trends growth;
sigma_growth = 0.005;

measurement(frequency=quarterly, first=1984Q1, last=2019Q4, error_share=0.05);
[name='consumption'] detrend(log(pcecc96/cnp16ov)) = C + growth;
[name='investment'] detrend(log(gpdic1/cnp16ov)) = I + growth;
[name='spending'] detrend(log(gcec1/cnp16ov)) = G + growth;
[name='net_exports'] detrend((expgsc1 - impgsc1)/gdpc1) = nfl_y*(NFL - Y);
[name='wage'] detrend(log(comprnfb)) = W + growth;
[name='hours'] detrend(log(hoanbs/cnp16ov)) = L;
[name='utilisation'] detrend(log(cumfn)) = U;
[name='real_rate'] detrend(fedfunds/400 - log(ipdnbs(+1)/ipdnbs)) = R;
// Banks' nonperforming loans stand in for the share of constrained consumers.
[name='constrained_consumers'] demean(log(usnptl)) = Bcon;
[name='tax_revenue', frequency=annual] demean(log(grecpt_annual/gdp_annual)) = mean(Tr - Y);
end;

estimation(datafile='../data/us', priors='../priors/us.priors', sampler=nuts, chains=4, draws=1000);
