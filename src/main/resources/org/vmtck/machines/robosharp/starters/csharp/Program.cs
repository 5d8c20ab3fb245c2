// The plumbing of a vmtck adapter. Your runtime goes into Adapter.cs.

using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Starter;

var json = new JsonSerializerOptions(JsonSerializerDefaults.Web)
{
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    Converters = { new JsonStringEnumConverter() },
};
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var requests = new StreamReader(Console.OpenStandardInput(), utf8);
using var replies = new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true, NewLine = "\n" };
// Stdout is for replies alone, so whatever your runtime prints goes to stderr.
Console.SetOut(Console.Error);

var adapter = new Adapter();
while (requests.ReadLine() is { } line)
{
    var request = JsonNode.Parse(line)!;
    JsonNode reply;
    try
    {
        reply = JsonSerializer.SerializeToNode(Answer(request), json)!;
    }
    catch (UnsupportedException lacking)
    {
        reply = new JsonObject { ["unsupported"] = lacking.Message };
    }
    catch (Exception crash)
    {
        reply = new JsonObject { ["crashed"] = crash.ToString() };
    }
    reply["id"] = (int)request["id"]!;
    replies.WriteLine(reply.ToJsonString());
}

object Answer(JsonNode request)
{
    var maxSteps = (int?)request["max_steps"] ?? 1_000_000;
    switch ((string?)request["do"])
    {
        case "hello":
            return new { Protocol = 1, Machine = "robosharp", Adapter.Name, Adapter.Features };
        case "begin":
            adapter = new Adapter();
            return new { };
        case "run":
            var loaded = adapter.Load(request.Deserialize<Launch>(json)!);
            return loaded.Status == Status.Rejected ? loaded : adapter.RunToEnd(maxSteps);
        case "load":
            return adapter.Load(request.Deserialize<Launch>(json)!);
        case "step":
            return adapter.Step((int?)request["count"] ?? 1);
        case "run_to_end":
            return adapter.RunToEnd(maxSteps);
        case "snapshot":
            return adapter.Snapshot((string)request["name"]!);
        case "rewrite":
            return new { Code = adapter.Rewrite((string)request["code"]!) };
        case var other:
            throw new UnsupportedException($"the command {other}");
    }
}
