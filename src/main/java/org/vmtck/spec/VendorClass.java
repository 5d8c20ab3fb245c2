package org.vmtck.spec;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Supplier;
import org.vmtck.base.text.BadInput;

/** Makes and closes the instances of a vendor's class. */
public final class VendorClass {
    private VendorClass() {}

    /** Throws {@link BadInput} unless the class implements the interface. */
    public static <T> Supplier<T> factory(Class<?> type, Class<T> wanted) {
        if (!wanted.isAssignableFrom(type)) {
            throw new BadInput(type.getName() + " must implement " + wanted.getName());
        }
        return factory(type.asSubclass(wanted));
    }

    public static <T> Supplier<T> factory(Class<? extends T> type) {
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
