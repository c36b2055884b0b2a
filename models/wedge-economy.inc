// The economy of Tryphonides (2020), "Heterogeneity and the Dynamic Effects of Aggregate Shocks",
// section 7: a small open economy whose households and firms are summed up by wedges. spain.mod
// and us.mod include it, and give it values and data. docs/models.md has the choices made where the
// paper is silent. Variables are log deviations, and steady-state output is 1.

var
  C      // consumption
  W      // real wage
  L      // hours
  Y      // output
  I      // investment
  K      // capital at the end of the period
  U      // utilisation
  rk     // marginal product of capital
  Vc     // dispersion of consumption
  Vk     // dispersion of the marginal product of capital
  Bcon   // share of constrained consumers
  Binv   // share of constrained firms
  mu     // wedge in the consumers' Euler equation
  lambda // wedge in the accumulation of capital
  Xi     // effect of dispersion on marginal utility
  Xilab  // effect of dispersion on labour supply
  tinc   // income tax rate
  tcorp  // corporate tax rate
  Tr     // tax revenue
  Pr     // profits
  Z      // productivity
  G      // government spending
  NFL    // net foreign lending
  R      // real interest rate
  Tlump  // lump-sum taxes
  vp;    // markup

varexo e_z e_g e_nfl e_r e_tau e_dtau e_vp e_tr e_vc e_vk;

parameters
  omega eta beta habit rho_w alpha delta                                    // tastes, technology
  R_ss i_y g_y nfl_y lump_y markup_ss tinc_ss tcorp_ss lambda_ss Vc_ss Vk_ss // steady state
  phi_d phi_f c_gz vp_g vp_r vp_z                                           // responses
  rho_z rho_g rho_nfl rho_r1 rho_r2 rho_tau rho_vp                          // persistence
  sigma_z sigma_g sigma_nfl sigma_r sigma_tau sigma_dtau sigma_vp sigma_tr sigma_vc sigma_vk;

model(linear);
# profit_y = 1 - 1/markup_ss;
# net_y = 1 - alpha*profit_y/2;                  // output net of the cost of utilisation
# c_y = net_y - i_y - g_y - nfl_y;
# income_tax_y = tinc_ss/markup_ss;
# profit_tax_y = tcorp_ss*profit_y;
# tax_y = income_tax_y + profit_tax_y;
# eis = (1 - habit)/omega;
# prudence = omega*(1 + omega)*Vc_ss/(2*(1 - habit)^2);
# labour_prudence = omega*(eta + omega)*Vc_ss/(2*eta^2*(1 - habit)^2);
# surplus = C - habit*C(-1);
# relative_dispersion = Vc - 2*habit/(1 - habit)*(C - C(-1));
# profit_share = vp/(markup_ss - 1);

[name='Euler equation']
surplus = beta*R_ss*(C(+1) - habit*C - eis*(R + Xi(+1) - Xi)) - (1 - beta*R_ss)*eis*mu;
[name='dispersion and marginal utility']
Xi = prudence/(1 + prudence)*relative_dispersion;
[name='labour supply']
W = rho_w*W(-1) + (1 - rho_w)*(surplus/eis + eta*L + tinc_ss/(1 - tinc_ss)*tinc - Xilab);
[name='dispersion and labour supply']
Xilab = labour_prudence/(1 + labour_prudence)*relative_dispersion;

[name='production']
Y = alpha*(Z + U + K(-1)) + (1 - alpha)*L;
[name='labour demand']
W + vp = Y - L;
[name='return to capital']
rk = alpha*Z - (1 - alpha)*(K(-1) - L);
[name='utilisation']
U = (rk + profit_share)/2 - Vk_ss/(8 - Vk_ss)*Vk;
[name='profits']
Pr = Y + profit_share;
[name='capital']
K = (1 - delta)*K(-1) + delta*I + lambda_ss*(lambda - I);
[name='resources']
c_y*C + i_y*I + g_y*G + nfl_y*NFL = net_y*Y - alpha*vp/(2*markup_ss);

[name='tax revenue']
tax_y*Tr = income_tax_y*(tinc + W + L) + profit_tax_y*(tcorp + Pr) + lump_y*Tlump;
[name='fiscal rule']
(1 + phi_d)*tax_y*Tr = phi_d*g_y*G + (phi_d - phi_f)*nfl_y*NFL + sigma_tr*e_tr;
[name='tax mix']
tinc - tcorp = sigma_dtau*e_dtau;

Z = rho_z*Z(-1) + sigma_z*e_z;
G = rho_g*G(-1) + c_gz*sigma_z*e_z + sigma_g*e_g;
NFL = rho_nfl*NFL(-1) + sigma_nfl*e_nfl;
R = rho_r1*R(-1) + rho_r2*R(-2) + sigma_r*e_r;
Tlump = rho_tau*Tlump(-1) + sigma_tau*e_tau;
vp = rho_vp*vp(-1) + vp_z*sigma_z*e_z + vp_g*sigma_g*e_g + vp_r*sigma_r*e_r + sigma_vp*e_vp;
end;

wedges;
[channel='consumers_extensive'] Bcon ~ Z G NFL K(-1) Tlump R;
[channel='consumers_intensive'] mu = Bcon ~ Z G NFL K(-1) Tlump R Vc Vk;
[channel='firms_extensive'] Binv ~ Z G NFL K(-1) Tlump R;
[channel='firms_intensive'] lambda = Binv ~ Z G NFL K(-1) Tlump R;
[channel='consumption_dispersion'] Vc = sigma_vc*e_vc ~ Z G NFL K(-1) Tlump R Bcon;
[channel='mpk_dispersion'] Vk = sigma_vk*e_vk ~ Z G NFL K(-1) Tlump R Binv;
end;

channels;
markup: vp_z vp_g vp_r e_vp;
end;

multiplier(shock=e_g, spending=G, spending_share=g_y, gross_rate=R_ss);
Y, 1;
C, c_y;
I, i_y;
end;

shocks;
var e_z = 1;
var e_g = 1;
var e_nfl = 1;
var e_r = 1;
var e_tau = 1;
var e_dtau = 1;
var e_vp = 1;
var e_tr = 1;
var e_vc = 1;
var e_vk = 1;
end;
