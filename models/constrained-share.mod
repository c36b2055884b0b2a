// The quarterly share of households that cannot borrow (Tryphonides 2020, section 9.8). A frequent
// survey counts a wider group, and a rare one measures the share exactly. In logs, the wider group
// is Bcon - zeta, where zeta is the part of it that is constrained. exp(Bcon) is the share.
//   wedge estimate models/constrained-share.mod --data FOLDER --out RUN
//   wedge smooth RUN --variable Bcon

// With the switch at 1 the data are the paper's two series, as fractions: share_in_debt (monthly or
// quarterly) and share_refused (annual, empty in two years of three). At 0 they are public Spanish
// stand-ins: the balance on households' finances, and the people who can hardly make ends meet.
@#define OWN_SHARES = 0

var Bcon zeta;
varexo e_b e_zeta;
parameters mean_b mean_zeta rho_b rho_zeta sigma_b sigma_zeta;

mean_b = -1.5; rho_b = 0.9; sigma_b = 0.05;
mean_zeta = -0.5; rho_zeta = 0.8; sigma_zeta = 0.05;

model(linear);
Bcon = mean_b + rho_b*(Bcon(-1) - mean_b) + sigma_b*e_b;
zeta = mean_zeta + rho_zeta*(zeta(-1) - mean_zeta) + sigma_zeta*e_zeta;
end;

shocks;
var e_b = 1;
var e_zeta = 1;
end;

measurement(frequency=quarterly, first=1999Q1, last=2018Q1);
@#if OWN_SHARES
[name='wider_group'] log(share_in_debt) = Bcon - zeta;
[name='exact_share', frequency=annual] log(share_refused) = mean(Bcon, 8);
@#else
[name='wider_group'] log((1 - hh_fin_statement/100)/2) = Bcon - zeta;
[name='exact_share', frequency=annual] log(silc_ends_meet/100) = mean(Bcon);
@#endif
end;

estimated_params;
mean_b, normal_pdf, -2, 2;
mean_zeta, normal_pdf, -0.5, 1;
rho_b, beta_pdf, 0.7, 0.15;
rho_zeta, beta_pdf, 0.7, 0.15;
sigma_b, inv_gamma_pdf, 0.05, 1;
sigma_zeta, inv_gamma_pdf, 0.05, 1;
end;

estimated_params_init(use_calibration);
end;

estimation(sampler=nuts);
