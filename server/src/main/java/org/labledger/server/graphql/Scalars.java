package org.labledger.server.graphql;

import graphql.GraphQLContext;
import graphql.execution.CoercedVariables;
import graphql.language.ArrayValue;
import graphql.language.BooleanValue;
import graphql.language.EnumValue;
import graphql.language.FloatValue;
import graphql.language.IntValue;
import graphql.language.ObjectValue;
import graphql.language.StringValue;
import graphql.language.Value;
import graphql.language.VariableReference;
import graphql.schema.Coercing;
import graphql.schema.CoercingParseLiteralException;
import graphql.schema.CoercingParseValueException;
import graphql.schema.GraphQLScalarType;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.RawValue;

/** The schema's own scalars. They are answered as REST writes them, so only input needs any work. */
final class Scalars {

    static final GraphQLScalarType JSON = scalar("JSON", "JSON", value -> true);
    static final GraphQLScalarType LONG =
            scalar("Long", "a whole number of up to 18 digits", value -> value instanceof Long);
    static final GraphQLScalarType DATE_TIME = scalar("DateTime", "text", value -> value instanceof String);

    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");

    private Scalars() {}

    /** Any number but a plain whole one stays as it was written, so that 1.10 and 1e400 reach the ledger unchanged. */
    static Object number(String written) {
        return WHOLE.matcher(written).matches() ? Long.valueOf(written) : new RawValue(written);
    }

    private static GraphQLScalarType scalar(String name, String expected, Predicate<@Nullable Object> fits) {
        return GraphQLScalarType.newScalar()
                .name(name)
                .coercing(new Coercing<Object, Object>() {
                    @Override
                    public Object serialize(Object value, GraphQLContext context, Locale locale) {
                        return value;
                    }

                    @Override
                    public Object parseValue(Object value, GraphQLContext context, Locale locale) {
                        if (!fits.test(value)) {
                            throw new CoercingParseValueException("It must be " + expected + ".");
                        }
                        return value;
                    }

                    @Override
                    public @Nullable Object parseLiteral(
                            Value<?> literal, CoercedVariables variables, GraphQLContext context, Locale locale) {
                        Object value = valueOf(literal, variables);
                        if (!fits.test(value)) {
                            throw new CoercingParseLiteralException("It must be " + expected + ".");
                        }
                        return value;
                    }
                })
                .build();
    }

    private static @Nullable Object valueOf(Value<?> literal, CoercedVariables variables) {
        if (literal instanceof ObjectValue object) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            object.getObjectFields()
                    .forEach(field -> fields.put(field.getName(), valueOf(field.getValue(), variables)));
            return fields;
        } else if (literal instanceof ArrayValue array) {
            return array.getValues().stream()
                    .map(item -> valueOf(item, variables))
                    .toList();
        } else if (literal instanceof StringValue text) {
            return text.getValue();
        } else if (literal instanceof IntValue whole) {
            return number(whole.getValue().toString());
        } else if (literal instanceof FloatValue decimal) {
            return number(decimal.getValue().toString());
        } else if (literal instanceof BooleanValue truth) {
            return truth.isValue();
        } else if (literal instanceof EnumValue word) {
            return word.getName();
        }
        return literal instanceof VariableReference variable ? variables.get(variable.getName()) : null;
    }
}
