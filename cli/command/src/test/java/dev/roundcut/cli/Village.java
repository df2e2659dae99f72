package dev.roundcut.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One plan on a line, in each kind of space. West exists.
 *
 * <pre>
 * client   a    b    c    d    e      site   West  Mid  East
 * at       0    2   10   14   30      at        1   12    28
 * weight   1    2    3    4    5      rent     99   20    70
 * </pre>
 *
 * <p>The k-median costs 227 with West alone, 107 with Mid too, 92 with East too, and 27 with all.
 */
enum Village {
  POINTS("@clients.csv --columns x,y"),
  MATRIX("@matrix.csv --format matrix --clients @clients.csv"),
  PAIRS("@pairs.csv --format pairs --clients @clients.csv"),
  GRAPH("@roads.csv --format edges --no-directed --clients @clients.csv");

  private final String distances;

  Village(String distances) {
    this.distances = distances;
  }

  /** Writes the files, and runs a command on them. */
  Run run(Path folder, String command, String flags) throws IOException {
    write(folder, "clients.csv", "id,x,y,w a,0,0,1 b,2,0,2 c,10,0,3 d,14,0,4 e,30,0,5");
    write(folder, "sites.csv", "id,x,y,rent West,1,0,99 Mid,12,0,20 East,28,0,70");
    write(folder, "existing.csv", this == POINTS ? "id,x,y West,1,0" : "id West");
    write(
        folder, "matrix.csv", "id,West,Mid,East a,1,12,28 b,1,10,26 c,9,2,18 d,13,2,14 e,29,18,2");
    write(
        folder,
        "pairs.csv",
        "client,site,cost e,East,2 a,West,1 b,West,1 b,Mid,10 c,West,9 c,Mid,2 d,West,13 d,Mid,2"
            + " d,East,14 e,West,29 e,Mid,18");
    write(
        folder,
        "roads.csv",
        "from,to,length a,West,1 West,b,1 b,c,8 c,Mid,2 Mid,d,2 d,East,14 East,e,2");
    return Run.in(
        folder,
        "%s %s --id id --weight w --sites @sites.csv --existing @existing.csv --gap 1e-6 %s"
            .formatted(command, distances, flags));
  }

  /** Writes a file whose lines are given with blanks between them. */
  static void write(Path folder, String name, String lines) throws IOException {
    Files.writeString(folder.resolve(name), lines.replace(' ', '\n') + "\n");
  }
}
