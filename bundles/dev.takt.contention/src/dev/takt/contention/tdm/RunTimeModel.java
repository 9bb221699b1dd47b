package dev.takt.contention.tdm;

import dev.takt.contention.text.EnumNames;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Yen's six estimates of the run time of a {@link JobPool}, in the order of Tables 2.3 to 2.5. */
public enum RunTimeModel {
  /** Eq. 2.14: the work is shared perfectly, and the memory is contended. */
  SHARED,
  /** The same, and the critical section is contended too. */
  SHARED_SECTION,
  /** Eq. 2.23: whole jobs of equal length, and no interference. */
  DETERMINISTIC,
  /** The same, with each part stretched for the processors that are active in it. */
  HYBRID,
  /** Eq. 2.27: jobs of random length, and no interference. */
  RENEWAL,
  /** The same, stretched by the memory's interference. */
  RENEWAL_INTERFERENCE;

  /** The run time in rounds, on a machine whose memory the jobs use at its request rate. */
  public double rounds(JobPool pool, TdmSystem machine) {
    int processors = machine.processors();
    double alone = machine.withFirst(1).solve().interferenceFactor();
    IntToDoubleFunction stretch =
        active -> machine.withFirst(active).solve().interferenceFactor() / alone;
    double shared = pool.serialRounds() + pool.jobs() * pool.turnRounds() / processors;
    return switch (this) {
      case SHARED -> shared * stretch.applyAsDouble(processors);
      case SHARED_SECTION ->
          shared * withSection(pool, machine) / withSection(pool, machine.withFirst(1));
      case DETERMINISTIC -> wholeJobs(pool, processors, active -> 1);
      case HYBRID -> wholeJobs(pool, processors, stretch);
      case RENEWAL -> shared + lastJob(pool) / processors;
      case RENEWAL_INTERFERENCE ->
          (shared + lastJob(pool) / processors) * stretch.applyAsDouble(processors);
    };
  }

  /** The run time on one processor over that on this many (eq. 2.15). */
  public double speedUp(JobPool pool, TdmSystem machine) {
    return rounds(pool, machine.withFirst(1)) / rounds(pool, machine);
  }

  /** Whether it holds for few jobs too. */
  public boolean countsWholeJobs() {
    return this == DETERMINISTIC || this == HYBRID;
  }

  /** Whether the spread of the jobs' times matters to it. */
  public boolean usesDeviation() {
    return this == RENEWAL || this == RENEWAL_INTERFERENCE;
  }

  /** As on the command line: {@code shared-section}. */
  @Override
  public String toString() {
    return EnumNames.of(this);
  }

  private static double withSection(JobPool pool, TdmSystem machine) {
    if (pool.sectionRounds() == 0) {
      return machine.solve().interferenceFactor();
    }
    // One step of each job asks for the section, and cannot ask for the memory as well.
    double rate = 1 / (pool.jobRounds() + 1);
    var section = new TdmSystem.Use(rate, pool.sectionRounds(), pool.retryRounds(), true);
    return machine
        .running(Math.min(machine.requestRate(), 1 - rate), List.of(section))
        .solve()
        .interferenceFactor();
  }

  private static double wholeJobs(JobPool pool, int processors, IntToDoubleFunction stretch) {
    double section = pool.sectionRounds();
    double all = stretch.applyAsDouble(processors);
    if (pool.jobRounds() < (processors - 1) * section) {
      return all * (pool.startRounds() + ((double) pool.jobs() + processors) * section);
    }
    int fullWaves = (pool.jobs() - 1) / processors;
    int last = pool.jobs() - fullWaves * processors;
    return all * (pool.startRounds() + fullWaves * pool.turnRounds() + last * section)
        + stretch.applyAsDouble(last) * pool.turnRounds();
  }

  /** The mean rest of a job that is under way (eq. 2.26). */
  private static double lastJob(JobPool pool) {
    double mean = pool.turnRounds();
    return (mean + pool.jobDeviationRounds() * pool.jobDeviationRounds() / mean) / 2;
  }
}
