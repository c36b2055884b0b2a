package org.wedgekit.modfile;

import static org.wedgekit.modfile.Keywords.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wedgekit.modfile.syntax.NamePattern;
import org.wedgekit.modfile.syntax.Options;

/**
 * What is done with each option of a command: it is supported, or changes no result, or gets a
 * warning, or is refused. One that is not known gets a warning. docs/dynare.md lists the same.
 */
final class OptionRules {
  private static final Set<String> SIMULATION =
      words(
          """
          order irf irf_shocks ar hp_filter bandpass_filter loglinear conditional_variance_decomposition nocorr nomoments
          nofunctions nodecomposition noprint print""");

  private static final Set<String> ESTIMATION =
      words(
          """
          datafile xls_sheet xls_range first_obs last_obs nobs presample prefilter loglinear logdata lik_init
          diffuse_filter kalman_algo prior_trunc mh_replic mh_nblocks mh_drop mode_compute nocheck order priors sampler draws chains warmup seed blocks diffuse_likelihood""");

  private static final Set<String> PATHS =
      words("periods lmmcp solve_algo linear_approximation noprint print");

  /** Choices of algorithm, tolerance, tuning and display. */
  static final Set<String> HARMLESS =
      words(
          """
          maxit tolf tolx solve_algo markowitz homotopy_mode homotopy_steps homotopy_force_continue non_zero
          qz_zero_threshold stack_solve_algo robust_lin_solve no_homotopy minimal_solving_periods
          endogenous_terminal_period nograph graph nodisplay graph_format noprint print tex drop replic
          simul_replic irf_plot_threshold k_order_solver aim_solver pruning sylvester
          sylvester_fixed_point_tol dr dr_cycle_reduction_tol dr_logarithmic_reduction_tol
          dr_logarithmic_reduction_maxiter dr_display_tol hp_ngrid filtered_theoretical_moments_grid
          contemporaneous_correlation lyapunov lyapunov_fixed_point_tol lyapunov_doubling_tol dirname
          plot_priors posterior_nograph posterior_graph no_init_estimation_check_first_obs lik_algo conf_sig
          mh_conf_sig sub_draws posterior_max_subsample_draws mh_jscale mh_init_scale mh_tune_jscale
          mh_tune_guess silent_optimizer mcmc_jumping_covariance mode_check mode_check_neighbourhood_size
          mode_check_symmetric_plots mode_check_number_of_points huge_number optim nodiagnostic
          posterior_sampler_options no_posterior_kernel_density fast_kalman_filter kalman_tol
          diffuse_kalman_tol selected_variables_only cova_compute use_penalized_objective_for_hessian
          analytic_derivation use_univariate_filters_if_singularity_is_detected
          keep_kalman_algo_if_singularity_is_detected rescale_prediction_error_covariance taper_steps
          geweke_interval raftery_lewis_diagnostics raftery_lewis_qrs consider_all_endogenous
          consider_all_endogenous_and_auxiliary consider_only_observed smoother_redux dsge_varlag noconstant
          constant planner_discount_latex_name""");

  /** Options that ask for further output, which is not produced. */
  static final Set<String> NOT_PRODUCED =
      words(
          """
          bayesian_irf moments_varendo smoother filtered_vars forecast filter_covariance filter_step_ahead
          filter_decomposition smoothed_state_uncertainty spectral_density""");

  private static final String FRESH = "no earlier draws are read; see 'wedge estimate --resume'";

  /** Options that change a result and are not applied, with what happens in their place. */
  static final Map<String, String> WARNED =
      Map.ofEntries(
          Map.entry("periods", "moments are theoretical, not simulated"),
          Map.entry("one_sided_hp_filter", "moments are unfiltered"),
          Map.entry("relative_irf", "responses are to one standard deviation"),
          Map.entry("qz_criterium", "roots up to 1.000001 in modulus count as stable"),
          Map.entry("mode_file", "the start is the initial values, not that file's mode"),
          Map.entry("mh_posterior_mode_estimation", "the mode comes from the optimiser"),
          Map.entry("posterior_sampling_method", "the sampler is chosen by the option 'sampler'"),
          Map.entry("load_mh_file", FRESH),
          Map.entry("mh_recover", FRESH),
          Map.entry("load_results_after_load_mh", FRESH),
          Map.entry("mh_initialize_from_previous_mcmc", FRESH));

  /** Options that ask for another model or another likelihood. */
  static final Set<String> REFUSED =
      words(
          """
          partial_information dsge_var endogenous_prior heteroskedastic_filter heteroskedastic_shocks
          filter_initial_state prior_statement datafile""");

  private static final Set<String> OF_SIMULATION =
      words("periods one_sided_hp_filter relative_irf qz_criterium partial_information");

  private OptionRules() {}

  static boolean isKnown(String option) {
    return Stream.of(
            SIMULATION, ESTIMATION, PATHS, HARMLESS, NOT_PRODUCED, WARNED.keySet(), REFUSED)
        .anyMatch(group -> group.contains(option));
  }

  static boolean supports(String command, String option) {
    return switch (command) {
      case "stoch_simul" -> SIMULATION.contains(option);
      case "ramsey_policy" ->
          SIMULATION.contains(option)
              || option.equals("planner_discount")
              || option.equals("instruments");
      case "estimation" -> ESTIMATION.contains(option);
      case "perfect_foresight_setup", "perfect_foresight_solver", "simul" -> PATHS.contains(option);
      default -> option.equals("nocheck");
    };
  }

  /** Those options of earlier commands, and of {@code options_}, that act on a command. */
  static Options inherited(String command, Options earlier) {
    boolean simulates = command.equals("stoch_simul") || command.equals("ramsey_policy");
    boolean estimates = command.equals("estimation");
    return earlier.only(
        option ->
            estimates
                ? !option.equals("order")
                    && (supports(command, option)
                        || option.equals("qz_criterium")
                        || (!OF_SIMULATION.contains(option)
                            && (WARNED.containsKey(option) || REFUSED.contains(option))))
                : supports(command, option) || (simulates && OF_SIMULATION.contains(option)));
  }

  /** Refuses what must be refused, and gives the warnings for the rest. */
  static List<String> check(String command, Options options) {
    List<String> warnings = new ArrayList<>();
    List<String> unproduced = new ArrayList<>();
    boolean estimates = command.equals("estimation");
    if (estimates && options.integer("order").orElse(1) > 1) {
      warnings.add(
          options.location("order")
              + ": the likelihood is that of order 1, not of order "
              + options.text("order").orElseThrow()
              + ".");
    }
    for (String option : options.keys()) {
      if (supports(command, option) || HARMLESS.contains(option) || !options.has(option)) {
        continue;
      }
      String at = options.location(option) + ": ";
      if (REFUSED.contains(option)) {
        throw options.error(
            option,
            option
                + " changes the results of "
                + command
                + " and is not supported. Remove it to go on without it.");
      } else if (NOT_PRODUCED.contains(option) || (estimates && SIMULATION.contains(option))) {
        unproduced.add(option);
      } else if (WARNED.containsKey(option)) {
        warnings.add(at + option + " is not applied: " + WARNED.get(option) + ".");
      } else {
        warnings.add(
            at
                + command
                + " has no option '"
                + option
                + "' in Wedgekit. It is ignored, and results may differ from Dynare's."
                + NamePattern.hint(option, new TreeSet<>(estimates ? ESTIMATION : SIMULATION)));
      }
    }
    if (!unproduced.isEmpty()) {
      warnings.add(
          options.location(unproduced.get(0))
              + ": the further output that these options ask for is not produced: "
              + String.join(", ", unproduced)
              + ".");
    }
    return warnings;
  }
}
