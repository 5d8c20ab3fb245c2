package org.vmtck.machines.rvm.vm;

/** Each way in which the later {@link Dialect} differs, apart from its instructions. */
public enum Change {
    /** LOAD_CONTEXT.1 and LOAD_METADATA.1. */
    CONTEXT_AND_METADATA,
    /** RULE.19 and RULE.20. */
    RULE_FLAGS,
    /** RULE.21. */
    DEFAULT_OF_ANY_RULE,
    /** SPRINTF.10 to SPRINTF.13, and the builtins that regorus 0.9.1 gets wrong. */
    MENDED_BUILTINS,
    /** NOT.3. */
    NOT_OF_ANY_VALUE,
    /** NUMBER.7. */
    FINITE_RESULTS,
    /** MOD.7. */
    NO_MOD_OF_LARGE_DOUBLES,
    /** LOOKUP.9. */
    NUMBERS_FIND_STRING_KEYS,
    /** DEPTH.1. */
    CALL_DEPTH_LIMIT,
    /** DATA.3. */
    TREE_DEPTH_LIMIT,
    /** RUN.6. */
    MODE_KEPT_ACROSS_RESUMES
}
