package dev.roundcut.engine.checker;

import java.util.BitSet;

/** Names the clients that a sum leaves out. {@link Solution} holds their weight to the limit. */
public interface OutlierChoice {
  /** Leaves nobody out. */
  OutlierChoice NONE = costs -> new BitSet();

  /** Chooses, given what each client would add to the sum; infinite if it is out of reach. */
  BitSet among(double[] costs);
}
