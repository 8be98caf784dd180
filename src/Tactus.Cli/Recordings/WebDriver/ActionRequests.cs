using System.Text.RegularExpressions;
using Tactus.Traces;

namespace Tactus.Cli.Recordings;

/// <summary>Finds each request in a file or a log once.</summary>
/// <remarks>
/// A server logs one request at several stages, under a label for each, and shortens some of the copies. So a copy has the same
/// actions under the label of a stage that has not come yet. A shortened one is used only if no whole one turns up.
/// </remarks>
internal sealed partial class ActionRequests
{
    private const int MostCopies = 16;

    private readonly LineReader _lines;
    private readonly HashSet<string> _labels = [];

    // The fullest copy so far of the last request. It has been played unless it is shortened.
    private Copy? _fullest;

    private ActionRequests(LineReader lines) => _lines = lines;

    public static IEnumerable<ActionRequest> Read(LineReader lines) => new ActionRequests(lines).WithoutCopies();

    private IEnumerable<ActionRequest> WithoutCopies()
    {
        foreach (var found in new JsonFinder(_lines).Find())
        {
            if (found == FoundJson.Release)
            {
                foreach (var request in EndRequest().Append(ActionRequest.Release))
                {
                    yield return request;
                }
            }
            else if (Outline(found) is var copy && (copy.IsCutShort || copy.Sources.Count > 0))
            {
                foreach (var request in Take(copy))
                {
                    yield return request;
                }
            }
        }

        foreach (var request in EndRequest())
        {
            yield return request;
        }
    }

    private IEnumerable<ActionRequest> Take(Copy copy)
    {
        var label = string.Join(' ', Stage().Matches(copy.Found.Label).Select(word => word.Value));
        var isCopy = _fullest is not null && !_labels.Contains(label) && _labels.Count < MostCopies && label != ""
            && (copy.Repeats(_fullest) || _fullest.Repeats(copy));
        var (ended, isPlayed) = (isCopy ? [] : EndRequest(), isCopy && !_fullest!.IsCutShort);
        _labels.Add(label);
        _fullest = isCopy && (isPlayed || (copy.IsCutShort && copy.Repeats(_fullest!))) ? _fullest : copy;
        return isPlayed || copy.IsCutShort ? ended : ended.Concat(Play(copy));
    }

    private IEnumerable<ActionRequest> EndRequest()
    {
        var unplayed = _fullest is { IsCutShort: true } ? Play(_fullest) : [];
        _fullest = null;
        _labels.Clear();
        return unplayed;
    }

    private IEnumerable<ActionRequest> Play(Copy copy)
    {
        if (copy.IsCutShort)
        {
            _lines.Warn("the request is cut short, so only its first actions count", copy.Found.Line);
        }

        using var json = new JsonSource(copy.Found.Json, _lines.FileName, copy.Found.Line);
        foreach (var request in ActionRequest.In(json.Root("source")))
        {
            yield return request with { IsCutShort = request.IsCutShort || copy.Found.IsCutShort };
        }
    }

    // Stages reorder fields, drop empty pauses and change the pointer's type, but leave the rest alone.
    private Copy Outline(FoundJson found)
    {
        using var json = new JsonSource(found.Json, _lines.FileName, found.Line);
        var requests = ActionRequest.In(json.Root("source")).ToList();
        var sources = requests.SelectMany(request => request.Steps)
            .Select(steps => steps.Select(step => step.Outline).OfType<string>().ToList()).ToList();
        return new(found, found.IsCutShort || requests.Exists(request => request.IsCutShort), sources);
    }

    // The words by which clients, servers and drivers tell their stages apart, as against times, sessions and the names of tests.
    [GeneratedRegex(
        @"HTTP|POST|DATA|COMMAND|DEBUG|TRACE|(?i:performActions"
        + @"|\b(body|args|params|payload|actions|proxy\w*|marionette|execut\w+|received|preprocessed)\b)")]
    private static partial Regex Stage();

    private sealed record Copy(FoundJson Found, bool IsCutShort, List<List<string>> Sources)
    {
        /// <summary>Whether it says what another does, or if it is shortened, the start of that.</summary>
        public bool Repeats(Copy other)
        {
            var (own, others) = (Sources.FindAll(steps => steps.Count > 0), other.Sources.FindAll(steps => steps.Count > 0));
            return (IsCutShort ? own.Count <= others.Count : own.Count == others.Count)
                && own.Zip(others).All(pair => pair.First.SequenceEqual(IsCutShort ? pair.Second.Take(pair.First.Count) : pair.Second));
        }
    }
}
