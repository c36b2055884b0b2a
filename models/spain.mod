// Spain, 1999Q1 to 2018Q1. The data are not bundled; docs/models.md says how to get them.
//   wedge estimate models/spain.mod --data FOLDER
@#include "wedge-economy.inc"

// One stable point inside the intervals of the paper's Table 1, fitted to its variance
// decomposition and multiplier. It is no estimate: priors/spain.priors sets up the estimation.
omega = 3.92598; eta = 6.92869; beta = 0.982361; habit = 0.213804; rho_w = 0.796846;
alpha = 0.36; delta = 0.0175;

R_ss = 1.00033; i_y = 0.183102; g_y = 0.171083; nfl_y = 0.147639; lump_y = 0.0113497;
markup_ss = 1.5; tinc_ss = 0.268485; tcorp_ss = 0.349994;
lambda_ss = -0.00195507; Vc_ss = 0.0138179; Vk_ss = 0.237386;

phi_d = 26.9653; phi_f = 7.08897; c_gz = 0.410266;
vp_z = 0.0360313; vp_g = -0.524695; vp_r = -0.892522;

rho_z = 0.9446;     sigma_z = 0.0682;
rho_g = 0.946985;   sigma_g = 0.0447492;
rho_nfl = 0.961206; sigma_nfl = 0.0843088;
rho_tau = 0.732969; sigma_tau = 0.470648;
rho_vp = 0.952732;  sigma_vp = 0.0403729;
rho_r1 = 0.847463;  rho_r2 = 0.0896043; sigma_r = 0.00787783;
sigma_dtau = 0.345258; sigma_tr = 0.0866508; sigma_vc = 1.41888; sigma_vk = 0.17932;

Bcon_Z = -2.30493;     mu_Z = 2.7983;        Vc_Z = -2.2441;
Bcon_G = 1.51167;      mu_G = 6.32591;       Vc_G = 0.564086;
Bcon_NFL = 0.64726;    mu_NFL = 9.8139;      Vc_NFL = -2.32501;
Bcon_K = 6.14101;      mu_K = -5.3571;       Vc_K = 2.14132;
Bcon_Tlump = 0.238922; mu_Tlump = -0.142109; Vc_Tlump = 0.143278;
Bcon_R = 18.8659;      mu_R = 3.64722;       Vc_R = 1.77086;
mu_Vc = 6.32478;       mu_Vk = 0.588622;     Vc_Bcon = -0.174863;

Binv_Z = -0.711629;     lambda_Z = -1.49155;    Vk_Z = 4.27086;
Binv_G = 2.33185;       lambda_G = -3.19569;    Vk_G = -2.07168;
Binv_NFL = -0.914071;   lambda_NFL = 0.697701;  Vk_NFL = 2.26418;
Binv_K = 1.40698;       lambda_K = 0.0123719;   Vk_K = 0.0591027;
Binv_Tlump = -0.546628; lambda_Tlump = 0.49235; Vk_Tlump = -5.33967;
Binv_R = 14.3247;       lambda_R = -2.11393;    Vk_R = -2.52218;
Vk_Binv = -10.5635;

// One trend is common to real quantities and to consumption's dispersion; the other is the rate's.
trends trend1 trend2;
sigma_trend1 = 0.005; sigma_trend2 = 0.002;

// The persistence of a household's consumption share, and the dispersion's loading on the trend
parameters rho_c s_c;
rho_c = -0.98; s_c = 0.5;

// If you have the paper's own series, add a table with these columns and set the switch to 1.
// OWN_SHARES: share_consumers (quarterly) and share_firms (annual), in place of the two proxies.
// OWN_DISPERSION: mpk_variance (annual), the variance of firms' marginal product of capital.
@#define OWN_SHARES = 0
@#define OWN_DISPERSION = 0

@#if OWN_DISPERSION
parameters rho_mpk s_mpk;
rho_mpk = -0.98; s_mpk = 0.5;
@#endif

measurement(frequency=quarterly, first=1999Q1, last=2018Q1, error_share=0.05);
[name='consumption'] demean(log(cons_vol/pop_15_64_lfs)) = C + trend1;
[name='investment'] demean(log(gcf_vol/pop_15_64_lfs)) = I + trend1;
[name='spending'] demean(log(gov_vol/pop_15_64_lfs)) = G + trend1;
[name='net_exports'] demean(netexports_nom/gdp_nom) = nfl_y*(NFL - Y);
[name='wage'] demean(log(compensation/hours_employees/gdp_deflator)) = W + trend1;
[name='hours'] demean(log(hours/pop_15_64_lfs)) = L;
[name='utilisation'] demean(log(capacity_util)) = U;
[name='real_rate'] demean(eonia/400 - log(gdp_deflator(+1)/gdp_deflator)) = R + trend2;
@#if OWN_SHARES
[name='constrained_consumers'] demean(log(share_consumers)) = Bcon;
[name='constrained_firms', frequency=annual] demean(log(share_firms)) = mean(Binv);
@#else
[name='constrained_consumers'] demean(log((1 - hh_fin_statement/100)/2)) = Bcon;
[name='constrained_firms'] demean(log(limit_financial)) = Binv;
@#endif
[name='consumption_dispersion', frequency=annual]
  demean(log(hbs_var_cons_share)) = variance_of_sum(Vc + s_c*trend1, rho_c);
@#if OWN_DISPERSION
[name='mpk_dispersion', frequency=annual]
  demean(log(mpk_variance)) = variance_of_sum(Vk + s_mpk*trend2, rho_mpk);
@#endif
[name='income_tax', frequency=annual] demean(log(labour_income_tax_rate)) = mean(tinc);
[name='corporate_tax', frequency=annual] demean(log(corp_tax_rate)) = mean(tcorp);
[name='tax_revenue', frequency=annual] demean(log(tax_pct_gdp)) = mean(Tr - Y);
end;

estimation(priors='../priors/spain.priors', sampler=nuts, chains=4, warmup=700, draws=4500);
