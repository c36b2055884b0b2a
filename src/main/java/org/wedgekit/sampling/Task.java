package org.wedgekit.sampling;

import java.io.Serializable;

/**
 * A unit of work. It holds plain values only, and its result follows from them and the target, so
 * it may run on any thread or machine, and run again if that machine is lost.
 */
public interface Task<R extends Serializable> extends Serializable {
  R run(Workspace workspace);
}
