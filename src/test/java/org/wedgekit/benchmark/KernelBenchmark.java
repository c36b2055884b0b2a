package org.wedgekit.benchmark;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.wedgekit.linalg.Lu;
import org.wedgekit.linalg.Matrix;

/** The kernels beside EJML's, under JMH. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-Dwedgekit.plainWork=0")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
  @Param({"20", "200"})
  int size;

  private DMatrixRMaj ejml;
  private DMatrixRMaj ejmlResult;
  private Matrix own;
  private Matrix result;
  private Lu lu;

  public static void main(String[] arguments) throws IOException {
    org.openjdk.jmh.Main.main(new String[] {KernelBenchmark.class.getName()});
  }

  @Setup
  public void fill() {
    ejml = RandomMatrices_DDRM.rectangle(size, size, new Random(1));
    ejmlResult = new DMatrixRMaj(size, size);
    own = Matrix.of(ejml);
    result = new Matrix(size, size);
    lu = new Lu(size);
  }

  @Benchmark
  public Matrix product() {
    result.product(own, own);
    return result;
  }

  @Benchmark
  public DMatrixRMaj productByEjml() {
    return CommonOps_DDRM.mult(ejml, ejml, ejmlResult);
  }

  @Benchmark
  public Matrix solve() {
    lu.factor(own);
    result.set(own);
    lu.solve(result);
    return result;
  }

  @Benchmark
  public boolean solveByEjml() {
    return CommonOps_DDRM.solve(ejml, ejml, ejmlResult);
  }
}
