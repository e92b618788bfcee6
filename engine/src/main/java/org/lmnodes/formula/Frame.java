package org.lmnodes.formula;

import java.util.Map;

/**
 * Where an expression is being translated.
 *
 * @param locals the arguments of the function whose body it is in
 * @param latentClass the class that it is translated for, from 1; 0 outside any
 */
record Frame(Map<String, Value> locals, int latentClass, Place place) {
  enum Place {
    MODEL,
    /** A response or a censoring clause, where a column goes before a parameter of its name. */
    DATA,
    /** A built-in curve's body, which sees none of the user's names. */
    LIBRARY,
    /** The text of a further expression, whose positions are not the model's. */
    FURTHER
  }

  static Frame of(Place place) {
    return new Frame(Map.of(), 0, place);
  }

  static Frame inClass(int latentClass) {
    return new Frame(Map.of(), latentClass, Place.MODEL);
  }

  Frame enter(Map<String, Value> arguments, Place inner) {
    return new Frame(arguments, latentClass, inner);
  }
}
