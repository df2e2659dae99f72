package dev.roundcut.spi;

import java.util.Objects;
import java.util.OptionalDouble;

/** Describes a parameter of an objective. Immutable, and required unless said otherwise. */
public final class Parameter {
  /** What a parameter's value is. */
  public enum Kind {
    /** A whole number. */
    INTEGER,
    /** A finite number. */
    NUMBER,
    /** The name of a column, which holds a finite number for each client. */
    COLUMN
  }

  private final String name;
  private final String description;
  private final Kind kind;
  private boolean required = true;
  private boolean acceptsNumber;
  private OptionalDouble defaultValue = OptionalDouble.empty();
  private OptionalDouble minimum = OptionalDouble.empty();
  private OptionalDouble maximum = OptionalDouble.empty();

  private Parameter(String name, String description, Kind kind) {
    this.name = Objects.requireNonNull(name);
    this.description = Objects.requireNonNull(description);
    this.kind = kind;
  }

  /** A whole number. */
  public static Parameter integer(String name, String description) {
    return new Parameter(name, description, Kind.INTEGER);
  }

  /** A finite number. */
  public static Parameter number(String name, String description) {
    return new Parameter(name, description, Kind.NUMBER);
  }

  /** A finite number for each client. */
  public static Parameter column(String name, String description) {
    return new Parameter(name, description, Kind.COLUMN);
  }

  /** This column parameter, for which one number may also be given that fills every entry. */
  public Parameter orNumber() {
    Parameter copy = copy();
    copy.acceptsNumber = true;
    return copy;
  }

  /** This parameter with a least value, which for a column holds for every entry. */
  public Parameter atLeast(double value) {
    Parameter copy = copy();
    copy.minimum = OptionalDouble.of(value);
    return copy;
  }

  /** This parameter with a greatest value, which for a column holds for every entry. */
  public Parameter atMost(double value) {
    Parameter copy = copy();
    copy.maximum = OptionalDouble.of(value);
    return copy;
  }

  /** This parameter, made optional without a default: see {@link Arguments#has}. */
  public Parameter optional() {
    Parameter copy = copy();
    copy.required = false;
    return copy;
  }

  /** This parameter, made optional with a default, which for a column fills every entry. */
  public Parameter withDefault(double value) {
    Parameter copy = optional();
    copy.defaultValue = OptionalDouble.of(value);
    return copy;
  }

  /** The name that users type. */
  public String name() {
    return name;
  }

  /** What the parameter means. */
  public String description() {
    return description;
  }

  /** What its value is. */
  public Kind kind() {
    return kind;
  }

  /** Whether its value may be a number. That of a column may only after {@link #orNumber}. */
  public boolean acceptsNumber() {
    return acceptsNumber || kind != Kind.COLUMN;
  }

  /** Whether a problem must give it. */
  public boolean required() {
    return required;
  }

  /** Its value when left out. */
  public OptionalDouble defaultValue() {
    return defaultValue;
  }

  /** Its least value. */
  public OptionalDouble minimum() {
    return minimum;
  }

  /** Its greatest value. */
  public OptionalDouble maximum() {
    return maximum;
  }

  private Parameter copy() {
    Parameter copy = new Parameter(name, description, kind);
    copy.required = required;
    copy.acceptsNumber = acceptsNumber;
    copy.defaultValue = defaultValue;
    copy.minimum = minimum;
    copy.maximum = maximum;
    return copy;
  }
}
