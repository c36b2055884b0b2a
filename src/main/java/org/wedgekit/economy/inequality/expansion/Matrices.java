package org.wedgekit.economy.inequality.expansion;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The few operations on small matrices that the expansion needs, for empty matrices too. */
final class Matrices {
  private Matrices() {}

  /** A copy of the rows and columns from the first of each up to, but without, the last. */
  static DMatrixRMaj part(DMatrixRMaj matrix, int top, int bottom, int left, int right) {
    DMatrixRMaj part = new DMatrixRMaj(bottom - top, right - left);
    if (part.getNumElements() > 0) {
      CommonOps_DDRM.extract(matrix, top, bottom, left, right, part, 0, 0);
    }
    return part;
  }

  /** The inverse, which is not finite if the matrix is singular. */
  static DMatrixRMaj inverse(DMatrixRMaj matrix) {
    DMatrixRMaj inverse = matrix.copy();
    if (matrix.numRows > 0 && !CommonOps_DDRM.invert(inverse)) {
      inverse.fill(Double.NaN);
    }
    return inverse;
  }

  static DMatrixRMaj product(DMatrixRMaj left, DMatrixRMaj right) {
    DMatrixRMaj product = new DMatrixRMaj(left.numRows, right.numCols);
    addProduct(product.data, left, right);
    return product;
  }

  /** Adds a product to a matrix stored by rows. Zeros on the left cost nothing. */
  static void addProduct(double[] sum, DMatrixRMaj left, DMatrixRMaj right) {
    int width = right.numCols;
    for (int row = 0; row < left.numRows; row++) {
      for (int inner = 0; inner < left.numCols; inner++) {
        double factor = left.data[row * left.numCols + inner];
        if (factor != 0) {
          for (int column = 0; column < width; column++) {
            sum[row * width + column] += factor * right.data[inner * width + column];
          }
        }
      }
    }
  }

  /** Adds a matrix times a vector to a sum. Of either array only the beginning is used. */
  static void addProduct(double[] sum, DMatrixRMaj matrix, double[] vector) {
    for (int row = 0; row < matrix.numRows; row++) {
      double total = 0;
      for (int column = 0; column < matrix.numCols; column++) {
        total += matrix.data[row * matrix.numCols + column] * vector[column];
      }
      sum[row] += total;
    }
  }
}
