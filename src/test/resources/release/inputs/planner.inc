var infl gap; varexo u; parameters beta;
beta = 0.99;
model; infl = beta*infl(+1) + 0.1*gap + u; end;
planner_objective -(infl^2 + 0.25*gap^2);
