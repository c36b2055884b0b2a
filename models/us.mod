// The United States, 1984Q1 to 2019Q4, on the bundled data. It is an example of the method: with
// one survey stand-in and few free loadings, its multiplier depends on which loadings are free.
//   wedge estimate models/us.mod
@#include "wedge-economy.inc"

// Fixed: risk aversion, technology, and steady-state shares near the sample's averages. Net exports
// were negative, so a rise in NFL is a wider deficit.
omega = 2; beta = 0.985; R_ss = 1.004; alpha = 0.36; delta = 0.0175; markup_ss = 1.5;
i_y = 0.17; g_y = 0.19; nfl_y = -0.03; lump_y = 0.01; tinc_ss = 0.25; tcorp_ss = 0.3;
lambda_ss = 0; Vc_ss = 0.25; Vk_ss = 1;

// Left out, for want of data: the share of constrained firms, and these shocks and responses.
sigma_dtau = 0; sigma_vc = 0; vp_r = 0; rho_r2 = 0;

// Lump-sum taxes are unobserved, so this only sets the scale of the loadings on them.
sigma_tau = 0.2;

// The estimated parameters, rounded from their posterior mode
eta = 2; habit = 0.5; rho_w = 0.98; phi_d = 0.4; phi_f = 0.7; c_gz = 0.1; vp_z = 0.2; vp_g = -0.1;
rho_z = 0.92; rho_g = 0.98; rho_nfl = 0.97; rho_vp = 0.98; rho_tau = 0.98; rho_r1 = 0.7;
sigma_z = 0.018; sigma_g = 0.007; sigma_nfl = 0.07; sigma_vp = 0.003;
sigma_r = 0.003; sigma_tr = 0.04; sigma_vk = 0.03;
Bcon_Z = 2.5; Bcon_G = 3; Bcon_NFL = -0.5; Bcon_K = -5; Bcon_Tlump = -0.4;
mu_Z = -10; mu_G = 5; mu_NFL = 3; mu_K = -20; mu_Tlump = 0.5;
Vc_G = 6; Vc_NFL = 0.4; Vc_K = -7;
Vk_Z = 7; Vk_G = 1; Vk_K = -5;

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
