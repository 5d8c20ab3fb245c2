using System.Text.Json;

namespace Starter;

/// <summary>A tiny runtime: two pushes, Pop, print, a move on open floor, and Return. Replace it with yours.</summary>
sealed class TinyRun
{
    const int Move = 0, Print = 8;

    sealed record Executable(string[]? StringTable, Function[]? Functions);

    sealed record Function(Instruction[]? Instructions);

    sealed record Instruction(string Op, int A);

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
        if (file is not { Functions: [{ Instructions: { } instructions }] } || launch is not { Layout: null, Profile: "full" })
        {
            throw new UnsupportedException("more functions, layouts and profiles");
        }
        stack.Clear();
        (strings, code) = (file.StringTable ?? [], instructions);
        return State = new(Status.Running)
        {
            Robot = launch.World?.Actors is [var it, ..] ? new(it.X, it.Y, it.Direction, it.InventoryCount) : null,
            Terrain = launch.World?.Terrain ?? [],
            Items = launch.World?.Items ?? [],
        };
    }

    public void Step()
    {
        int[] place = [0, State.Steps];
        switch (code.ElementAtOrDefault(State.Steps))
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
        State = State with { Steps = State.Steps + 1 };
    }

    static Executable? Read(string text)
    {
        try
        {
            return JsonSerializer.Deserialize<Executable>(text, new JsonSerializerOptions(JsonSerializerDefaults.Web));
        }
        catch (JsonException)
        {
            throw new UnsupportedException("damaged files");
        }
    }
}
