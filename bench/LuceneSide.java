// Lucene's side of the comparison.
//
//   java -cp lucene-core.jar LuceneSide.java TABLE QUERIES INDEX
//
// Paths are terms and values are points, in one segment; rows are read from doc values. Prints a
// line of JSON for the build, and then one for each query with the median time of two plans: the
// paper's intersection of both indexes, and a scan of the value range that tests each path.

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.search.*;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.Version;
import org.apache.lucene.util.automaton.*;

public class LuceneSide {
  static final long PATIENCE_NANOSECONDS = 50_000_000;
  static final int FEWEST_RUNS = 5;
  /** Passes over the whole query set, so that the JIT has compiled everything before timing. */
  static final long WARM_UP_NANOSECONDS = 20_000_000_000L;

  /** Keeps the reading of rows from being optimised away. */
  static long bytesRead;

  record Question(String pattern, long min, long max) {
    static Question parse(String line) {
      String[] cells = line.split("\t", -1);
      return new Question(
          cells[1],
          cells[2].isEmpty() ? Long.MIN_VALUE : Long.parseLong(cells[2]),
          cells[3].isEmpty() ? Long.MAX_VALUE : Long.parseLong(cells[3]));
    }

    boolean isBounded() {
      return min != Long.MIN_VALUE || max != Long.MAX_VALUE;
    }

    Automaton automaton() {
      StringBuilder regex = new StringBuilder();
      for (String label : pattern.substring(1).split("/")) {
        regex.append(label.equals("**") ? "(/[^/]+)*" : "\"/" + label.replace("*", "\"[^/]*\"") + '"');
      }
      return new RegExp(regex.toString(), RegExp.NONE).toAutomaton();
    }

    Query values() {
      return new IndexOrDocValuesQuery(
          LongPoint.newRangeQuery("value", min, max),
          NumericDocValuesField.newSlowRangeQuery("value", min, max));
    }

    Query intersection() {
      if (pattern.equals("/**")) return values();
      Term term = new Term("path", pattern);
      Query paths = pattern.contains("*") ? new AutomatonQuery(term, automaton()) : new TermQuery(term);
      if (!isBounded()) return paths;
      return new BooleanQuery.Builder()
          .add(paths, BooleanClause.Occur.FILTER)
          .add(values(), BooleanClause.Occur.FILTER)
          .build();
    }
  }

  /** Reads the path, value and reference of each hit whose path passes the test, if there is one. */
  static class Rows extends SimpleCollector {
    final ByteRunAutomaton test;
    SortedDocValues paths, references;
    NumericDocValues values;
    long count;

    Rows(ByteRunAutomaton test) {
      this.test = test;
    }

    @Override
    protected void doSetNextReader(LeafReaderContext leaf) throws IOException {
      paths = DocValues.getSorted(leaf.reader(), "path");
      values = DocValues.getNumeric(leaf.reader(), "value");
      references = DocValues.getSorted(leaf.reader(), "ref");
    }

    @Override
    public void collect(int document) throws IOException {
      paths.advanceExact(document);
      BytesRef path = paths.binaryValue();
      if (test != null && !test.run(path.bytes, path.offset, path.length)) return;
      values.advanceExact(document);
      references.advanceExact(document);
      bytesRead += path.length + values.longValue() + references.binaryValue().length;
      count++;
    }

    @Override
    public ScoreMode scoreMode() {
      return ScoreMode.COMPLETE_NO_SCORES;
    }
  }

  static void build(Path table, Directory directory) throws IOException {
    Field term = new StringField("path", "", Field.Store.NO);
    Field path = new SortedDocValuesField("path", new BytesRef());
    Field point = new LongPoint("value", 0);
    Field value = new NumericDocValuesField("value", 0);
    Field reference = new SortedDocValuesField("ref", new BytesRef());
    List<Field> document = List.of(term, path, point, value, reference);
    IndexWriterConfig configuration = new IndexWriterConfig().setRAMBufferSizeMB(1024);
    try (var writer = new IndexWriter(directory, configuration);
        var lines = Files.newBufferedReader(table)) {
      lines.readLine();
      for (String line; (line = lines.readLine()) != null; ) {
        String[] cells = line.split("\t", -1);
        long number = Long.parseLong(cells[1]);
        term.setStringValue(cells[0]);
        path.setBytesValue(new BytesRef(cells[0]));
        point.setLongValue(number);
        value.setLongValue(number);
        reference.setBytesValue(HexFormat.of().parseHex(cells[2]));
        writer.addDocument(document);
      }
      writer.forceMerge(1);
    }
  }

  static long count(IndexSearcher searcher, Question question, boolean scans) throws IOException {
    Rows rows = new Rows(scans ? new ByteRunAutomaton(question.automaton()) : null);
    searcher.search(scans ? question.values() : question.intersection(), rows);
    return rows.count;
  }

  static double medianMilliseconds(IndexSearcher searcher, Question question, boolean scans, long expected)
      throws IOException {
    List<Long> times = new ArrayList<>();
    long first = System.nanoTime();
    while (times.size() < FEWEST_RUNS || System.nanoTime() - first < PATIENCE_NANOSECONDS) {
      long start = System.nanoTime();
      long count = count(searcher, question, scans);
      times.add(System.nanoTime() - start);
      if (count != expected) throw new IllegalStateException("the plans disagree on " + question);
    }
    Collections.sort(times);
    return times.get(times.size() / 2) / 1e6;
  }

  public static void main(String[] arguments) throws IOException {
    Directory directory = new MMapDirectory(Path.of(arguments[2]));
    long start = System.nanoTime();
    build(Path.of(arguments[0]), directory);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf("{\"version\": \"%s\", \"seconds\": %s}%n", Version.LATEST, seconds);

    IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(directory));
    // That cache holds answers, and neither of the other systems keeps those.
    searcher.setQueryCache(null);
    var questions = Files.readAllLines(Path.of(arguments[1])).stream().skip(1).map(Question::parse).toList();
    for (start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOSECONDS; ) {
      for (Question question : questions) {
        count(searcher, question, false);
        count(searcher, question, question.isBounded());
      }
    }
    for (Question question : questions) {
      long count = count(searcher, question, false);
      double intersection = medianMilliseconds(searcher, question, false, count);
      double scan = question.isBounded() ? medianMilliseconds(searcher, question, true, count) : intersection;
      System.out.printf(
          "{\"count\": %s, \"ms\": {\"intersections\": %s, \"scans of any value range\": %s}}%n",
          count, intersection, scan);
    }
  }
}
