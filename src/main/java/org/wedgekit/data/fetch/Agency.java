package org.wedgekit.data.fetch;

import java.util.Locale;

/** A service that gives one series as CSV, by its code. */
public enum Agency {
  EUROSTAT(
      "https://ec.europa.eu/eurostat/api/dissemination",
      "/sdmx/2.1/data/%s?format=SDMX-CSV",
      "namq_10_gdp/Q.CP_MEUR.SCA.B1GQ.ES"),
  ECB(
      "https://data-api.ecb.europa.eu/service",
      "/data/%s?format=csvdata",
      "FM/M.U2.EUR.4F.MM.EONIA.HSTA"),
  FRED("https://fred.stlouisfed.org", "/graph/fredgraph.csv?id=%s", "GDPC1");

  private final String server;
  private final String path;
  private final String example;

  Agency(String server, String path, String example) {
    this.server = server;
    this.path = path;
    this.example = example;
  }

  /** The agency's own address. */
  String server() {
    return server;
  }

  /** The request for a code, to go after an address. */
  String path(String code) {
    return path.formatted(code);
  }

  String example() {
    return example;
  }

  boolean accepts(String code) {
    return code.matches(this == FRED ? "\\w+" : "\\w[\\w,.$]*/\\w[-\\w.+$@]*");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
