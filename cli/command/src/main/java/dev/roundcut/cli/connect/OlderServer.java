package dev.roundcut.cli.connect;

import dev.roundcut.v1.Call;
import dev.roundcut.v1.Constraints;
import dev.roundcut.v1.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server that refuses a field which it does not know can name only the field's number. */
final class OlderServer {
  private static final Pattern UNKNOWN_FIELD = Pattern.compile("it has a field numbered (\\d+),");

  private OlderServer() {}

  /** Such a refusal in the user's terms, and any other failure as it is. */
  static CallFailure explain(CallFailure failure, Call call, String server) {
    Matcher refusal = UNKNOWN_FIELD.matcher(failure.fault());
    if (!failure.field().endsWith("problem.instance") || !refusal.lookingAt()) {
      return failure;
    }
    Instance instance = instanceOf(call);
    List<String> unknown = new ArrayList<>();
    if (refusal.group(1).equals(Integer.toString(instance.getSpaceCase().getNumber()))) {
      unknown.add(instance.hasGraph() ? "graphs" : "lists of pairs");
    }
    unknown.addAll(flagsOf(instance.getConstraints()));
    if (unknown.isEmpty()) {
      return failure;
    }
    return CallFailure.badInput(
        "%s is an older Roundcut, which does not know %s; upgrade it, or leave --server out"
            .formatted(server, String.join(" or ", unknown)),
        failure);
  }

  private static Instance instanceOf(Call call) {
    if (call.hasVerify()) {
      return call.getVerify().getProof().getProblem().getInstance();
    }
    return (call.hasAudit() ? call.getAudit().getProblem() : call.getSolve().getProblem())
        .getInstance();
  }

  private static List<String> flagsOf(Constraints rules) {
    List<String> flags = new ArrayList<>();
    if (rules.getExistingSitesCount() + rules.getExistingCoordinatesCount() > 0) {
      flags.add("--existing");
    }
    if (rules.getSiteCostsCount() > 0) {
      flags.add("--site-cost");
    }
    if (rules.getMaxDistancesCount() > 0) {
      flags.add("--max-distance");
    }
    return flags;
  }
}
