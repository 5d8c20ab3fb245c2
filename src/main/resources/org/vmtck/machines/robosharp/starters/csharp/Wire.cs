// What the kit sends, and what it is answered. A place is [function, instruction].

using System.Text.Json.Serialization;

namespace Starter;

/// <summary>Thrown for whatever your runtime lacks. Any other exception is a crash of that case.</summary>
sealed class UnsupportedException(string what) : Exception(what);

/// <summary>Code is the text of a .roboexe file. With neither Layout nor World, supply a world with a robot in it.</summary>
sealed record Launch(string Code, string? Layout, World? World, string Profile = "full");

sealed record World(
    string[] Terrain,
    Item[]? Items,
    Actor[]? Actors,
    Metadata? Metadata,
    string? WorldKind,
    int? Width,
    int? Height,
    string? Format,
    int? Version,
    string? Name);

sealed record Metadata(int? PrimaryActorId, string? LessonId);

sealed record Actor(int Id, int X, int Y, Direction Direction, int InventoryCount, string? Kind);

sealed record Item(ItemKind Kind, int X, int Y);

enum ItemKind { PowerUp, Key, MovableBlock }

enum Direction { North, East, South, West }

static class Status
{
    public const string Running = "running", Completed = "completed", Faulted = "faulted", Rejected = "rejected";
}

/// <summary>Class is one of the specification's codes, and Message is never compared.</summary>
sealed record Fault(string Class, string Message);

sealed record Robot(int X, int Y, Direction Direction, int Inventory);

/// <summary>A run so far. Once it has faulted, or has met a step limit, it holds that fault.</summary>
record State(string Status)
{
    public Fault? Fault { get; init; }
    [JsonPropertyName("fault_at")]
    public int[]? FaultAt { get; init; }
    public int[]? Next { get; init; }
    public int Steps { get; init; }
    public string[] Stdout { get; init; } = [];
    [JsonPropertyName("stdout_at")]
    public int[][] StdoutAt { get; init; } = [];
    public string[] Stderr { get; init; } = [];
    [JsonPropertyName("stderr_at")]
    public int[][] StderrAt { get; init; } = [];
    public Robot? Robot { get; init; }
    public Item[] Items { get; init; } = [];
    public string[] Terrain { get; init; } = [];
    public int[]? Goal { get; init; }
}

/// <summary>It gives the class of a fault as FaultedWith, and has no Fault.</summary>
sealed record Snapshot(string Status, Frame[] Frames, HeapArray[] Heap, string? Instruction) : State(Status)
{
    [JsonPropertyName("faulted_with")]
    public string? FaultedWith { get; init; }
}

/// <summary>A value is an int, a bool, a string, <c>new { Number = "2.5" }</c> or <c>new { Array = id }</c>.</summary>
sealed record Frame(int Function, object[] Locals, object[] Stack);

sealed record HeapArray(int Id, int[] Items);
