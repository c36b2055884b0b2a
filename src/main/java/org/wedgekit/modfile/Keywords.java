package org.wedgekit.modfile;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** The statements of the language, by what is done with them. docs/dynare.md lists the same. */
final class Keywords {
  /** Commands that are carried out. */
  static final Set<String> COMMANDS =
      words(
          "steady check resid stoch_simul estimation perfect_foresight_setup perfect_foresight_solver simul ramsey_policy");

  /** Statements that hold for the whole file, wherever they stand. */
  static final Set<String> STRUCTURAL =
      words(
          """
          var varexo varexo_det parameters predetermined_variables trend_var log_trend_var change_type
          model steady_state_model varobs observation_trends planner_objective ramsey_model
          ramsey_constraints verbatim""");

  /** Wedgekit's own statements. A file that uses such a word as a name keeps it. */
  static final Set<String> ADDED = words("wedges channels trends measurement multiplier");

  static final Set<String> ESTIMATED =
      words(
          "estimated_params estimated_params_init estimated_params_bounds estimated_params_remove");

  /** Other statements that set values from where they stand. */
  static final Set<String> SETTING =
      words(
          "shocks mshocks initval endval histval homotopy_setup periods sigma_e data load_params_and_steady_state");

  /** Statements that only print, plot, save or declare, and so are passed over in silence. */
  static final Set<String> HARMLESS =
      words(
          """
          write_latex_dynamic_model write_latex_static_model write_latex_original_model
          write_latex_steady_state_model write_latex_definitions write_latex_parameter_table
          write_latex_prior_table collect_latex_files model_info model_diagnostics rplot dynatype dynasave
          dsample save_params_and_steady_state print_bytecode_dynamic_model print_bytecode_static_model
          compilation_setup model_local_variable external_function osr_params unit_root_vars varexobs""");

  /** Computations that are not carried out, but change no other result. One note lists them. */
  static final Set<String> SKIPPED =
      words(
          """
          forecast conditional_forecast plot_conditional_forecast calib_smoother shock_decomposition
          realtime_shock_decomposition plot_shock_decomposition initial_condition_decomposition
          squeeze_shock_decomposition identification dynare_sensitivity sensitivity bvar_density
          bvar_forecast bvar_irf sbvar svar markov_switching ms_estimation ms_simulation ms_compute_mdd
          ms_compute_probabilities ms_irf ms_forecast ms_variance_decomposition model_comparison
          extended_path evaluate_planner_objective prior_function posterior_function occbin_setup
          occbin_solver occbin_graph occbin_write_regimes var_model trend_component_model
          var_expectation_model pac_model det_cond_forecast svar_global_identification_check""");

  /** Blocks that serve only the skipped computations. */
  static final Set<String> SKIPPED_BLOCKS =
      words(
          """
          optim_weights osr_params_bounds shock_groups init2shocks conditional_forecast_paths
          irf_calibration moment_calibration svar_identification matched_moments matched_irfs
          matched_irfs_weights epilogue generate_irfs deterministic_trends""");

  /** Statements that change later results and are not carried out, with what the user must know. */
  static final Map<String, String> WARNED =
      Map.of(
          "osr", "osr is not carried out: its parameters keep their values and are not optimised.",
          "method_of_moments",
              "method_of_moments is not carried out: its parameters keep their values.",
          "occbin_constraints", "occasionally binding constraints are taken as slack.");

  /** Statements that set a path in a way that is not supported: a path after one is refused. */
  static final Set<String> REFUSED_FOR_PATHS = words("initval_file histval_file smoother2histval");

  /** Blocks that change the likelihood in a way that is not supported: estimation is refused. */
  static final Set<String> REFUSED_FOR_ESTIMATION =
      words("heteroskedastic_shocks filter_initial_state");

  /** Statements that change the model itself and are not supported. */
  static final Set<String> REFUSED =
      words(
          """
          discretionary_policy model_replace model_remove var_remove model_options
          perfect_foresight_with_expectation_errors_setup perfect_foresight_with_expectation_errors_solver""");

  private static final List<Set<String>> ALL =
      List.of(
          COMMANDS,
          STRUCTURAL,
          ADDED,
          ESTIMATED,
          SETTING,
          HARMLESS,
          SKIPPED,
          SKIPPED_BLOCKS,
          WARNED.keySet(),
          REFUSED_FOR_PATHS,
          REFUSED_FOR_ESTIMATION,
          REFUSED);

  private Keywords() {}

  static Set<String> words(String text) {
    return Set.of(text.replace('\n', ' ').split(" ", -1));
  }

  static boolean contains(String word) {
    return ALL.stream().anyMatch(group -> group.contains(word));
  }

  static List<String> all() {
    return ALL.stream().flatMap(Set::stream).sorted().toList();
  }

  /** Whether a statement that may have to be passed over runs to an {@code end;}. */
  static boolean isBlock(String word) {
    return ESTIMATED.contains(word)
        || SKIPPED_BLOCKS.contains(word)
        || REFUSED_FOR_ESTIMATION.contains(word)
        || words("shocks mshocks initval endval histval homotopy_setup occbin_constraints")
            .contains(word);
  }
}
