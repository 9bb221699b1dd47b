package dev.takt.simulation.paging;

import dev.takt.contention.text.EnumNames;

/** The order of the jobs, and of the block pairs within a job. */
public enum JobOrder {
  /** Back and forth, so that the pages used last are needed first (Yen's figure 4.2). */
  ALTERNATING,
  /** Always from the first block to the last. */
  FORWARD;

  /** The column of the product block that a job works out; its row is {@code job / blocks}. */
  int column(int job, int blocks) {
    return directed(job % blocks, job / blocks % 2 == 1, blocks);
  }

  /** The index k of A(i, k) × B(k, j) at this step of a job. */
  int inner(int job, int step, int blocks) {
    return directed(step, (job / blocks + column(job, blocks)) % 2 == 1, blocks);
  }

  private int directed(int index, boolean odd, int blocks) {
    return odd && this == ALTERNATING ? blocks - 1 - index : index;
  }

  @Override
  public String toString() {
    return EnumNames.of(this);
  }
}
