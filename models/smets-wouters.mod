// The US economy of Smets and Wouters (2007, American Economic Review 97(3)), written from the
// article's equations (1) to (15), with the priors and posterior modes of its Tables 1A and 1B.
// The risk premium and the investment, price and wage shocks are scaled to enter with a unit
// coefficient. Variables are percentage deviations; "_n" marks the economy with flexible prices.
//
// The data are the authors' and are not bundled. Give a table with the seven observed columns:
//   wedge estimate models/smets-wouters.mod --data FILE
// For the article's sample in the authors' 230 quarters, add first_obs=71, presample=4 below.

var y c inv q k kserv util rk hours w markup infl r
    y_n c_n inv_n q_n k_n kserv_n util_n rk_n hours_n w_n r_n
    tfp premium spending invtech policy pricepush wagepush price_news wage_news
    dy dc dinve dw labobs pinfobs robs;
varexo e_a e_b e_g e_i e_r e_p e_w;
parameters adjust sigma_c habit calvo_w sigma_l calvo_p index_w index_p psi fixed
    r_infl inertia r_y r_dy infl_bar discount_rate hours_bar growth_rate alpha
    rho_a rho_b rho_g rho_i rho_r rho_p rho_w ma_p ma_w g_on_a
    delta g_y markup_w kimball_p kimball_w;

delta = 0.025; g_y = 0.18; markup_w = 1.5; kimball_p = 10; kimball_w = 10;

adjust = 5.48; sigma_c = 1.39; habit = 0.71; calvo_w = 0.73; sigma_l = 1.92; calvo_p = 0.65;
index_w = 0.59; index_p = 0.22; psi = 0.54; fixed = 1.61; r_infl = 2.03; inertia = 0.81;
r_y = 0.08; r_dy = 0.22; infl_bar = 0.81; discount_rate = 0.16; hours_bar = -0.1;
growth_rate = 0.43; alpha = 0.19; rho_a = 0.95; rho_b = 0.18; rho_g = 0.97; rho_i = 0.71;
rho_r = 0.12; rho_p = 0.90; rho_w = 0.97; ma_p = 0.74; ma_w = 0.88; g_on_a = 0.52;

model(linear);
// The balanced growth path
# gamma = 1 + growth_rate/100;
# beta_bar = gamma^(-sigma_c)/(1 + discount_rate/100);
# ahead = beta_bar*gamma;
# rk_ss = 1/beta_bar - (1 - delta);
# w_ss = (alpha^alpha*(1 - alpha)^(1 - alpha)/(fixed*rk_ss^alpha))^(1/(1 - alpha));
# k_y = fixed*((1 - alpha)/alpha*rk_ss/w_ss)^(alpha - 1);
# i_y = (gamma - 1 + delta)*k_y;
# c_y = 1 - g_y - i_y;
# labour_c = (1 - alpha)/alpha*rk_ss*k_y/(markup_w*c_y);

// The article's coefficients
# h = habit/gamma;
# c1 = h/(1 + h);
# c2 = (sigma_c - 1)*labour_c/(sigma_c*(1 + h));
# c3 = (1 - h)/(sigma_c*(1 + h));
# i1 = 1/(1 + ahead);
# i2 = i1/(gamma^2*adjust);
# q1 = beta_bar*(1 - delta);
# k1 = (1 - delta)/gamma;
# k2 = (1 - k1)/i2;
# p3 = (1 - ahead*calvo_p)*(1 - calvo_p)/(calvo_p*((fixed - 1)*kimball_p + 1));
# w4 = i1*(1 - ahead*calvo_w)*(1 - calvo_w)/(calvo_w*((markup_w - 1)*kimball_w + 1));

// Sticky prices and wages
y = c_y*c + i_y*inv + rk_ss*k_y*util + spending;
c = c1*c(-1) + (1 - c1)*c(+1) + c2*(hours - hours(+1)) - c3*(r - infl(+1)) + premium;
inv = i1*inv(-1) + (1 - i1)*inv(+1) + i2*q + invtech;
q = q1*q(+1) + (1 - q1)*rk(+1) - (r - infl(+1)) + premium/c3;
y = fixed*(alpha*kserv + (1 - alpha)*hours + tfp);
kserv = k(-1) + util;
util = (1 - psi)/psi*rk;
k = k1*k(-1) + (1 - k1)*inv + k2*invtech;
markup = alpha*(kserv - hours) + tfp - w;
infl = (index_p*infl(-1) + ahead*infl(+1) - p3*markup)/(1 + ahead*index_p) + pricepush;
rk = hours - kserv + w;
w = i1*w(-1) + (1 - i1)*(w(+1) + infl(+1)) - i1*(1 + ahead*index_w)*infl + i1*index_w*infl(-1)
  - w4*(w - sigma_l*hours - (c - h*c(-1))/(1 - h)) + wagepush;
r = inertia*r(-1) + (1 - inertia)*(r_infl*infl + r_y*(y - y_n))
  + r_dy*(y - y_n - y(-1) + y_n(-1)) + policy;

// Flexible prices and wages, without the markup shocks
y_n = c_y*c_n + i_y*inv_n + rk_ss*k_y*util_n + spending;
c_n = c1*c_n(-1) + (1 - c1)*c_n(+1) + c2*(hours_n - hours_n(+1)) - c3*r_n + premium;
inv_n = i1*inv_n(-1) + (1 - i1)*inv_n(+1) + i2*q_n + invtech;
q_n = q1*q_n(+1) + (1 - q1)*rk_n(+1) - r_n + premium/c3;
y_n = fixed*(alpha*kserv_n + (1 - alpha)*hours_n + tfp);
kserv_n = k_n(-1) + util_n;
util_n = (1 - psi)/psi*rk_n;
k_n = k1*k_n(-1) + (1 - k1)*inv_n + k2*invtech;
w_n = alpha*(kserv_n - hours_n) + tfp;
rk_n = hours_n - kserv_n + w_n;
w_n = sigma_l*hours_n + (c_n - h*c_n(-1))/(1 - h);

// Disturbances
tfp = rho_a*tfp(-1) + e_a;
premium = rho_b*premium(-1) + e_b;
spending = rho_g*spending(-1) + e_g + g_on_a*e_a;
invtech = rho_i*invtech(-1) + e_i;
policy = rho_r*policy(-1) + e_r;
price_news = e_p;
wage_news = e_w;
pricepush = rho_p*pricepush(-1) + price_news - ma_p*price_news(-1);
wagepush = rho_w*wagepush(-1) + wage_news - ma_w*wage_news(-1);

// What is observed
dy = growth_rate + y - y(-1);
dc = growth_rate + c - c(-1);
dinve = growth_rate + inv - inv(-1);
dw = growth_rate + w - w(-1);
labobs = hours_bar + hours;
pinfobs = infl_bar + infl;
robs = 100*((1 + infl_bar/100)/beta_bar - 1) + r;
end;

shocks;
var e_a; stderr 0.45;
var e_b; stderr 0.24;
var e_g; stderr 0.52;
var e_i; stderr 0.45;
var e_r; stderr 0.24;
var e_p; stderr 0.14;
var e_w; stderr 0.24;
end;

estimated_params;
adjust, normal_pdf, 4, 1.5;
sigma_c, normal_pdf, 1.5, 0.375;
habit, beta_pdf, 0.7, 0.1;
calvo_w, beta_pdf, 0.5, 0.1;
sigma_l, normal_pdf, 2, 0.75;
calvo_p, beta_pdf, 0.5, 0.1;
index_w, beta_pdf, 0.5, 0.15;
index_p, beta_pdf, 0.5, 0.15;
psi, beta_pdf, 0.5, 0.15;
fixed, normal_pdf, 1.25, 0.125;
r_infl, normal_pdf, 1.5, 0.25;
inertia, beta_pdf, 0.75, 0.1;
r_y, normal_pdf, 0.125, 0.05;
r_dy, normal_pdf, 0.125, 0.05;
infl_bar, gamma_pdf, 0.625, 0.1;
discount_rate, gamma_pdf, 0.25, 0.1;
hours_bar, normal_pdf, 0, 2;
growth_rate, normal_pdf, 0.4, 0.1;
alpha, normal_pdf, 0.3, 0.05;
rho_a, beta_pdf, 0.5, 0.2;
rho_b, beta_pdf, 0.5, 0.2;
rho_g, beta_pdf, 0.5, 0.2;
rho_i, beta_pdf, 0.5, 0.2;
rho_r, beta_pdf, 0.5, 0.2;
rho_p, beta_pdf, 0.5, 0.2;
rho_w, beta_pdf, 0.5, 0.2;
ma_p, beta_pdf, 0.5, 0.2;
ma_w, beta_pdf, 0.5, 0.2;
g_on_a, normal_pdf, 0.5, 0.25;
stderr e_a, inv_gamma_pdf, 0.1, 2;
stderr e_b, inv_gamma_pdf, 0.1, 2;
stderr e_g, inv_gamma_pdf, 0.1, 2;
stderr e_i, inv_gamma_pdf, 0.1, 2;
stderr e_r, inv_gamma_pdf, 0.1, 2;
stderr e_p, inv_gamma_pdf, 0.1, 2;
stderr e_w, inv_gamma_pdf, 0.1, 2;
end;

estimated_params_init(use_calibration);
end;

varobs dy dc dinve dw labobs pinfobs robs;

estimation(datafile='smets-wouters-2007.csv', lik_init=1, sampler=nuts, draws=500);
