package org.vmtck.spec;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vmtck.base.text.BadInput;

/**
 * An interface that a vendor's class may implement.
 *
 * @param sessions starts a case, given the way to make instances of the class
 */
public record VendorClass<A>(Class<A> type, Function<Supplier<A>, Implementation.Session> sessions) {
    Implementation adapt(Class<?> vendorClass) {
        Supplier<A> instances = factory(vendorClass.asSubclass(type));
        return () -> sessions.apply(instances);
    }

    private static <T> Supplier<T> factory(Class<? extends T> type) {
        Constructor<? extends T> constructor;
        try {
            constructor = type.getDeclaredConstructor();
        } catch (NoSuchMethodException e) {
            throw new BadInput(
                    type.getName() + " needs a constructor without arguments, and must not be an inner class");
        }
        constructor.trySetAccessible();
        return () -> {
            try {
                return constructor.newInstance();
            } catch (InvocationTargetException e) {
                throw new IllegalStateException(
                        "the constructor of " + type.getName() + " threw " + e.getCause(), e.getCause());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot make a " + type.getName() + ": " + e, e);
            }
        };
    }

    public static <T> void close(T instance) {
        if (instance instanceof AutoCloseable resource) {
            try {
                resource.close();
            } catch (Exception e) {
                throw new IllegalStateException("close() threw " + e, e);
            }
        }
    }
}
