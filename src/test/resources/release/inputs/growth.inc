var c k; varexo a; parameters alpha beta scale;
alpha = 0.3; beta = 0.95; scale = 1;
model;
c + k = scale*exp(a)*k(-1)^alpha;
1/c = beta*alpha*scale*exp(a(+1))*k^(alpha - 1)/c(+1);
end;
steady_state_model;
scale = 1/(alpha*beta); k = 1; c = scale - 1;
end;
