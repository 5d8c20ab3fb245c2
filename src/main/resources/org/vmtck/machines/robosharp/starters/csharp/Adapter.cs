namespace Starter;

/// <summary>A method for each command; run is Load and then RunToEnd. Each case gets a new one.</summary>
sealed class Adapter
{
    public const string Name = "csharp-starter";
    public static readonly string[] Features = ["fault-classes"];

    readonly TinyRun run = new();

    /// <summary>Starts a new run. A refusal is a state that is Rejected, with its fault.</summary>
    public State Load(Launch launch) => run.Start(launch);

    public State Step(int count)
    {
        for (var taken = 0; taken < count && run.State.Status == Status.Running; taken++)
        {
            run.Step();
        }
        return run.State;
    }

    public State RunToEnd(int maxSteps) =>
        Step(maxSteps).Status == Status.Running ? throw new UnsupportedException("the step limit") : run.State;

    /// <summary>For the feature snapshots: the snapshot of that name, which is taken first if the name is new.</summary>
    public Snapshot Snapshot(string name) => throw new UnsupportedException("snapshot");

    /// <summary>For the feature rewrite: reads an executable, and writes it again.</summary>
    public string Rewrite(string code) => throw new UnsupportedException("rewrite");
}
