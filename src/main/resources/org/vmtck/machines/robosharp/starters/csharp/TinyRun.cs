using System.Text.Json;
using System.Text.Json.Serialization;

namespace Starter;

/// <summary>A tiny runtime: two pushes, Pop, print, a move on open floor, and Return. Replace it with yours.</summary>
sealed class TinyRun
{
    const int Move = 0, Print = 8;

    sealed record Executable(int FormatVersion, int EntryFunctionIndex, string[]? StringTable, double[]? NumberTable, Function[]? Functions);

    sealed record Function(string Name, int ParameterCount, int LocalSlotCount, bool ReturnsVoid, Instruction[]? Instructions);

    sealed record Instruction(string Op, int A, int B, int C);

    static readonly JsonSerializerOptions Strict = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    readonly Stack<string> stack = new();
    string[] strings = [];
    Instruction[] code = [];

    public State State { get; private set; } = new(Status.Rejected);

    /// <summary>A real runtime validates the whole file here.</summary>
    public State Start(Launch launch)
    {
        var file = Read(launch.Code);
        if (file is { Functions: [] })
        {
            return State = new(Status.Rejected) { Fault = new("InvalidFunction", "there is no function") };
        }
        if (file is not (1, 0, _, _, [(_, 0, 0, true, { } instructions)])
            || !instructions.All(it => it?.Op is "PushInt" or "PushString" or "Pop" or "CallBuiltin" or "Return")
            || launch is not { Layout: null, Profile: "full" })
        {
            throw new UnsupportedException("other files, layouts and profiles");
        }
        stack.Clear();
        (strings, code) = (file.StringTable ?? [], instructions);
        string wall = new('#', 16);
        return State = new(Status.Running)
        {
            Next = [0, 0],
            Robot = launch.World?.Actors is [var it, ..] ? new(it.X, it.Y, it.Direction, it.InventoryCount) : new(1, 1, Direction.East, 0),
            Terrain = launch.World?.Terrain ?? [wall, .. Enumerable.Repeat("#..............#", 14), wall],
            Items = launch.World?.Items ?? [],
        };
    }

    public void Step()
    {
        int[] place = [0, State.Steps];
        var instruction = code.ElementAtOrDefault(State.Steps);
        switch (instruction?.Op, instruction?.A ?? 0)
        {
            case ("PushInt", var value):
                stack.Push($"{value}");
                break;
            case ("PushString", var index) when strings.ElementAtOrDefault(index) is { } text:
                stack.Push(text);
                break;
            case ("Pop", _) or ("CallBuiltin", Print) when stack.Count == 0:
                State = State with { Status = Status.Faulted, Fault = new("StackUnderflow", "the stack is empty"), FaultAt = place };
                return;
            case ("Pop", _):
                stack.Pop();
                break;
            case ("CallBuiltin", Print):
                State = State with { Stdout = [.. State.Stdout, stack.Pop()], StdoutAt = [.. State.StdoutAt, place] };
                break;
            case ("CallBuiltin", Move) when State is { Terrain: [".."], Items: [], Robot: { X: 0, Direction: Direction.East } robot }:
                State = State with { Robot = robot with { X = 1 } };
                break;
            case ("Return", _):
                State = State with { Status = Status.Completed };
                break;
            default:
                throw new UnsupportedException("other instructions");
        }
        State = State with { Steps = State.Steps + 1, Next = [0, State.Steps + 1] };
    }

    static Executable? Read(string text)
    {
        try
        {
            return JsonSerializer.Deserialize<Executable>(text, Strict);
        }
        catch (JsonException)
        {
            throw new UnsupportedException("damaged files");
        }
    }
}
