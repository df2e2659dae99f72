package dev.roundcut.wire.mapping;

import dev.roundcut.engine.PluginException;
import dev.roundcut.spi.Objective;
import dev.roundcut.spi.Parameter;
import dev.roundcut.v1.ParameterKind;

/** Describes an objective in a message. */
public final class ObjectiveMapping {
  private ObjectiveMapping() {}

  /**
   * The objective's name, description and parameters.
   *
   * @throws PluginException if the plugin fails to give them
   */
  public static dev.roundcut.v1.Objective write(Objective objective) {
    var message = dev.roundcut.v1.Objective.newBuilder().setName(objective.name());
    try {
      objective.parameters().forEach(parameter -> message.addParameters(parameter(parameter)));
      return message.setDescription(objective.description()).build();
    } catch (RuntimeException | LinkageError thrown) {
      throw new PluginException(objective.name(), thrown);
    }
  }

  private static dev.roundcut.v1.Parameter parameter(Parameter parameter) {
    var message =
        dev.roundcut.v1.Parameter.newBuilder()
            .setName(parameter.name())
            .setDescription(parameter.description())
            .setKind(ParameterKind.valueOf("PARAMETER_KIND_" + parameter.kind()))
            .setRequired(parameter.required());
    if (parameter.kind() == Parameter.Kind.COLUMN && parameter.acceptsNumber()) {
      message.setOrNumber(true);
    }
    parameter.defaultValue().ifPresent(message::setDefaultValue);
    parameter.minimum().ifPresent(message::setMinimum);
    parameter.maximum().ifPresent(message::setMaximum);
    return message.build();
  }
}
