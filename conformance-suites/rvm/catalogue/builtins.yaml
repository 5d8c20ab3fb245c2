# The rules of the builtins that are features, in the format of rules.yaml. The document leaves every builtin's meaning to Rego,
# so what Rego fixes is required of a VM that declares the group, and what only regorus does is a convention.
sections:
  - section: 'Builtins: strings'
    rules:
      - id: BUILTIN_STRINGS.1
        basis: inferred
        text: startswith tells whether its first string begins with its second.
        argument: &as-BUILTIN_STRINGS-1 The VM evaluates Rego and resolves builtins by their names, and Rego defines this one so.
        opcodes: [BuiltinCall]
        when: ['builtin:startswith']
      - id: BUILTIN_STRINGS.2
        basis: inferred
        text: endswith tells whether its first string ends with its second.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:endswith']
      - id: BUILTIN_STRINGS.3
        basis: inferred
        text: strings.any_prefix_match tells whether any string of its first argument begins with any of its second. Each is a string, or an array or a set of them.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:strings.any_prefix_match']
      - id: BUILTIN_STRINGS.4
        basis: inferred
        text: strings.any_suffix_match does the same for the ends of the strings.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:strings.any_suffix_match']
      - id: BUILTIN_STRINGS.5
        basis: inferred
        text: indexof gives the first position of its second string in its first, in code points from 0, or else -1.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:indexof']
      - id: BUILTIN_STRINGS.6
        basis: inferred
        text: indexof_n gives all such positions in ascending order, overlapping ones too.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:indexof_n']
      - id: BUILTIN_STRINGS.7
        basis: implementation
        text: For indexof and indexof_n, the empty string stands before each character, and so nowhere in the empty string.
        opcodes: [BuiltinCall]
        when: ['seeks-nothing']
      - id: BUILTIN_STRINGS.8
        basis: inferred
        text: strings.count gives how often its second string stands in its first.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:strings.count !mended']
      - id: BUILTIN_STRINGS.9
        basis: inferred
        from: '0.15'
        text: strings.count leaves out a match that overlaps the one before, and finds the empty string on each side of every code point.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        note: Regorus 0.9.1 counts overlapping matches, and panics on the empty string.
        when: ['builtin:strings.count mended']
      - id: BUILTIN_STRINGS.10
        basis: inferred
        text: concat joins the strings of an array, or of a set in ascending order, with its first argument between them.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:concat']
      - id: BUILTIN_STRINGS.11
        basis: inferred
        text: split gives the parts of a string around each literal delimiter, empty ones too. The empty delimiter gives the code points.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:split']
      - id: BUILTIN_STRINGS.12
        basis: inferred
        text: replace puts its third string in the place of every literal match of its second, from the left. The empty string matches on each side of every code point.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:replace']
      - id: BUILTIN_STRINGS.13
        basis: inferred
        text: strings.replace_n replaces each key of an object by its value, throughout a string.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:strings.replace_n']
      - id: BUILTIN_STRINGS.14
        basis: implementation
        text: strings.replace_n takes the keys in ascending order, each on the result of the one before.
        opcodes: [BuiltinCall]
        when: ['patterns-meet']
      - id: BUILTIN_STRINGS.15
        basis: inferred
        text: strings.reverse gives the code points of a string in reverse order.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:strings.reverse']
      - id: BUILTIN_STRINGS.16
        basis: inferred
        text: format_int writes a number without its fraction in base 2, 8, 10 or 16, with small letters and any minus sign. It refuses other bases.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:format_int']
      - id: BUILTIN_STRINGS.17
        basis: inferred
        text: substring gives up to so many code points from an offset, or all the rest for a negative length. It refuses a negative offset.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:substring']
      - id: BUILTIN_STRINGS.18
        basis: inferred
        text: trim takes from both ends of a string all the code points that its second string holds.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:trim']
      - id: BUILTIN_STRINGS.19
        basis: inferred
        text: trim_left does so at the start alone.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:trim_left']
      - id: BUILTIN_STRINGS.20
        basis: inferred
        text: trim_right does so at the end alone.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:trim_right']
      - id: BUILTIN_STRINGS.21
        basis: inferred
        text: trim_prefix takes its second string once from the start of its first, if it stands there.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:trim_prefix']
      - id: BUILTIN_STRINGS.22
        basis: inferred
        text: trim_suffix does so at the end.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:trim_suffix']
      - id: BUILTIN_STRINGS.23
        basis: inferred
        text: trim_space takes Unicode white space from both ends of a string.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:trim_space']
  - section: 'Builtins: sprintf'
    rules:
      - id: SPRINTF.1
        basis: inferred
        text: sprintf copies its format, with the next value of an array in the place of each verb. %s writes a string, %d an integer, and %% a percent sign.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:sprintf']
      - id: SPRINTF.2
        basis: inferred
        text: '%v writes a string as it is, and any other value as Rego spells it, with the strings inside it quoted.'
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['notation']
      - id: SPRINTF.3
        basis: inferred
        text: '%b, %O, %x and %X write an integer in base 2, in base 8 after 0o, and in base 16 in small and in capital letters. %c writes its code point.'
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['other-base']
      - id: SPRINTF.4
        basis: inferred
        text: A width pads %d, %x and %X on the left with spaces, or with zeros if it starts with 0. It never cuts.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:sprintf width']
      - id: SPRINTF.5
        basis: inferred
        text: A verb for integers writes a negative one with one minus sign, before any zeros.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:sprintf negative']
      - id: SPRINTF.6
        basis: implementation
        text: A number is written with its fewest digits, by %e and %E with an exponent, and otherwise without. A precision makes %f round a double to that many places, halves away from zero. A verb for integers takes a whole double and refuses a fraction.
        opcodes: [BuiltinCall]
        when: ['builtin:sprintf double']
      - id: SPRINTF.7
        basis: implementation
        text: '%s writes any value as %v does. The empty set is {}, strings inside a value are escaped as in JSON, and %o is %O with 0O.'
        opcodes: [BuiltinCall]
        when: ['own-notation', 'verb:o']
      - id: SPRINTF.8
        basis: implementation
        text: sprintf refuses too few or too many values, a format that ends before its verb, %T and %p, a number for a verb that takes none, and a %c that is no character.
        opcodes: [BuiltinCall]
        when: ['bad-format']
      - id: SPRINTF.9
        basis: implementation
        until: '0.9'
        text: sprintf refuses %q.
        opcodes: [BuiltinCall]
        when: ['verb:q']
      - id: SPRINTF.10
        basis: inferred
        from: '0.15'
        text: '%t writes a boolean.'
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['verb:t']
      - id: SPRINTF.11
        basis: implementation
        from: '0.15'
        text: '%q quotes as Go does: a string, the character of an integer, or the spelling of another value. A precision cuts the text and a width pads it, in code points. The flag + escapes all but ASCII, # prefers back quotes, - pads on the right and 0 with zeros.'
        opcodes: [BuiltinCall]
        when: ['verb:q']
      - id: SPRINTF.12
        basis: implementation
        from: '0.15'
        text: As in Go, [N] makes value N the next, after which values may be left over, and * takes a width or a precision from the values. A bad one is named in the result.
        opcodes: [BuiltinCall]
        when: ['picks-values']
      - id: SPRINTF.13
        basis: implementation
        from: '0.15'
        text: 'sprintf refuses the flags +, -, # and space, and a width with a precision, on every verb but %q.'
        opcodes: [BuiltinCall]
        when: ['builtin:sprintf flags']
  - section: 'Builtins: aggregates, arrays and sets'
    rules:
      - id: BUILTIN_AGGREGATES.1
        basis: inferred
        text: product multiplies the numbers of an array or a set, and is 1 for none.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:product']
      - id: BUILTIN_ARRAYS.1
        basis: inferred
        text: array.concat gives the items of one array and then those of another.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:array.concat']
      - id: BUILTIN_ARRAYS.2
        basis: inferred
        text: array.reverse gives the items of an array in reverse order.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:array.reverse']
      - id: BUILTIN_ARRAYS.3
        basis: inferred
        text: array.slice gives the items from a start up to, but without, a stop. Both are integers, and are brought within the array. A start after the stop gives none.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:array.slice']
      - id: BUILTIN_SETS.1
        basis: inferred
        text: intersection gives the members that all sets of a set share, and none for no sets.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:intersection']
      - id: BUILTIN_SETS.2
        basis: inferred
        text: __builtin_sets.union, which is Rego's operator |, gives the members of either of two sets.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:__builtin_sets.union']
      - id: BUILTIN_SETS.3
        basis: inferred
        text: __builtin_sets.intersection, which is Rego's operator &, gives the members of both of two sets.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:__builtin_sets.intersection']
  - section: 'Builtins: objects'
    rules:
      - id: BUILTIN_OBJECTS.1
        basis: inferred
        text: object.get gives an object's value at a key, or else its third argument. An array is a path of keys and indexes.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:object.get']
      - id: BUILTIN_OBJECTS.2
        basis: inferred
        text: object.keys gives the set of an object's keys.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:object.keys']
      - id: BUILTIN_OBJECTS.3
        basis: inferred
        text: object.filter keeps the keys that an array, a set or the keys of another object name.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:object.filter']
      - id: BUILTIN_OBJECTS.4
        basis: inferred
        text: object.remove drops the keys so named.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:object.remove']
      - id: BUILTIN_OBJECTS.5
        basis: inferred
        text: object.union merges two objects. Under a key of both, two objects are merged in turn, and otherwise the second's value wins.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:object.union']
      - id: BUILTIN_OBJECTS.6
        basis: inferred
        text: object.union_n merges an array of objects in that way, from the left.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:object.union_n']
      - id: BUILTIN_OBJECTS.7
        basis: inferred
        text: 'object.subset tells whether its first argument includes its second: a set the members of a set, an array those of a set or an unbroken run of items, and an object each key of an object, with a value that is equal or included in turn.'
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:object.subset !mended']
      - id: BUILTIN_OBJECTS.8
        basis: implementation
        text: object.subset refuses nothing. It compares any other pair for equality, and takes a set in an array at any depth.
        opcodes: [BuiltinCall]
        when: ['odd-pair']
      - id: BUILTIN_OBJECTS.9
        basis: inferred
        from: '0.15'
        text: For object.subset, every array includes the empty array.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        note: Regorus 0.9.1 panics on it.
        when: ['builtin:object.subset mended']
      - id: BUILTIN_OBJECTS.10
        basis: inferred
        text: json.filter keeps of an object what an array or a set of paths leads to. A path is an array of keys, or one string with / between them, and the index of an item is a string too.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:json.filter']
      - id: BUILTIN_OBJECTS.11
        basis: inferred
        text: json.remove drops from an object what such paths lead to.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:json.remove']
  - section: 'Builtins: numbers, types and conversions'
    rules:
      - id: BUILTIN_NUMBERS.1
        basis: inferred
        text: ceil gives the least integer that is not below a number.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:ceil']
      - id: BUILTIN_NUMBERS.2
        basis: inferred
        text: floor gives the greatest integer that is not above a number.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:floor']
      - id: BUILTIN_NUMBERS.3
        basis: inferred
        text: round gives the nearest integer, and for a half the one further from zero.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:round']
      - id: BUILTIN_NUMBERS.4
        basis: inferred
        text: numbers.range gives the integers from its first to its second, both included, upward or downward.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:numbers.range']
      - id: BUILTIN_NUMBERS.5
        basis: inferred
        text: numbers.range_step does so in steps of a positive integer, and never passes the second.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:numbers.range_step !mended']
      - id: BUILTIN_NUMBERS.6
        basis: inferred
        from: '0.15'
        text: numbers.range_step refuses a step of 0 or less.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        note: Regorus 0.9.1 does so only when strict, and otherwise panics or counts the wrong way.
        when: ['builtin:numbers.range_step mended']
      - id: BUILTIN_NUMBERS.7
        basis: inferred
        text: rand.intn gives any integer from 0 up to, but without, its second argument, and 0 for 0. Within one execution, the same string and bound give the same integer.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:rand.intn']
      - id: BUILTIN_NUMBERS.8
        basis: implementation
        from: '0.15'
        text: numbers.range refuses to give 2^63 integers or more.
        opcodes: [BuiltinCall]
        when: ['builtin:numbers.range endless-range']
      - id: BUILTIN_TYPES.1
        basis: inferred
        text: is_null is true for null and false for any other kind.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:is_null']
      - id: BUILTIN_TYPES.2
        basis: inferred
        text: is_number is true for a number and false for any other kind.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:is_number']
      - id: BUILTIN_TYPES.3
        basis: inferred
        text: is_string is true for a string and false for any other kind.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:is_string']
      - id: BUILTIN_TYPES.4
        basis: inferred
        text: is_array is true for an array and false for any other kind.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:is_array']
      - id: BUILTIN_TYPES.5
        basis: inferred
        text: is_set is true for a set and false for any other kind.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:is_set']
      - id: BUILTIN_TYPES.6
        basis: inferred
        text: is_object is true for an object and false for any other kind.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:is_object']
      - id: BUILTIN_CONVERSIONS.1
        basis: inferred
        text: to_number gives a number as it is, 0 for null and false, 1 for true, and for a string the number that it spells in JSON.
        argument: *as-BUILTIN_STRINGS-1
        opcodes: [BuiltinCall]
        when: ['builtin:to_number']
      - id: BUILTIN_CONVERSIONS.2
        basis: implementation
        text: to_number allows JSON's white space around the number, and refuses every other spelling.
        opcodes: [BuiltinCall]
        when: ['odd-numeral']
