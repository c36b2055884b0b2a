function results = compare_batch(names)
  % Runs each named model file, and keeps what the comparison reads.
  results = struct();
  for i = 1:numel(names)
    try
      evalin('base', 'clear -global');
      evalin('base', ['dynare ' names{i} ' noclearall nolog nograph']);
      results.(names{i}) = last_result();
    catch failure
      results.(names{i}) = struct('error', failure.message);
    end
  end
end

function result = last_result()
  global M_ oo_ options_ bayestopt_ estim_params_ dataset_ dataset_info
  if isfield(oo_, 'irfs')
    count = M_.orig_endo_nbr;
    result.names = M_.endo_names(1:count);
    result.steady_state = oo_.dr.ys(1:count);
    result.irf = oo_.irfs;
    result.covariance = oo_.var;
    result.decomposition = oo_.variance_decomposition;
    result.autocorrelation = diag(oo_.autocorr{2});
    result.conditional = squeeze(oo_.conditional_variance_decomposition(:, 2, :));
    return
  end
  % Dynare's default freezes the Kalman gain early, which would hide small differences.
  options_.riccati_tol = 0;
  options_.solve_tolf = 1e-12;
  options_.solve_tolx = 1e-14;
  options_.qz_criterium = 1 + 1e-6;
  point = get_all_parameters(estim_params_, M_);
  bounds = struct('lb', -Inf(size(point)), 'ub', Inf(size(point)));
  result.log_posterior = -dsge_likelihood(point, dataset_, dataset_info, options_, M_, ...
                                          estim_params_, bayestopt_, bounds, oo_);
end
