using System.Collections.Concurrent;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using SolarTracker.Cli.Link;
using SolarTracker.Cli.Monitoring;
using SolarTracker.Cli.Serving.Trackers;
using SolarTracker.Resource;
using SolarTracker.Resource.Data.Log;
using SolarTracker.Resource.Radiation;

namespace SolarTracker.Cli.Serving.Web;

/// <summary>The routes under /api/trackers. Browsers poll them, so the server keeps nothing for any browser.</summary>
internal sealed class TrackerRoutes(Fleet fleet)
{
    private readonly ConcurrentDictionary<string, SkyMap> _skies = [];

    public void Map(IEndpointRouteBuilder app)
    {
        app.MapGet("/api/trackers", context => context.Json(fleet.All.Select(each => each.Tracker.Summary)));
        app.MapPost("/api/commands", CommandAll);
        (string Method, string Path, Func<HttpContext, Operator, Task> Answer)[] routes =
        [
            ("GET", "", Detail),
            ("GET", "sky", Sky),
            ("GET", "day", Day),
            ("GET", "days", Days),
            ("GET", "sightings", Sightings),
            ("POST", "commands", Command),
            ("POST", "demo", Demo),
            .. SetupRoutes.All,
        ];
        foreach ((string method, string path, Func<HttpContext, Operator, Task> answer) in routes)
        {
            app.MapMethods($"/api/trackers/{{id}}/{path}", [method], context => answer(context, Find(context)));
        }
    }

    private static async Task Command(HttpContext context, Operator desk)
    {
        OneLine body = await context.ReadJson<OneLine>("""{"line": "park"}""");
        await context.Json(CommandReply.Of(await desk.Send(body.Line, context.RequestAborted)));
    }

    private static async Task Demo(HttpContext context, Operator desk)
    {
        DemoLink demo = desk.Tracker.Demo ?? throw new RefusedException(HttpStatusCode.NotFound, "this tracker is a real one.");
        OneLine body = await context.ReadJson<OneLine>("""{"line": "wind on"}""");
        desk.Throttle();
        demo.Wish(body.Line);
        await context.Json(new { Ok = true });
    }

    /// <summary>The board's own totals, and the days that have a recording.</summary>
    private static async Task Days(HttpContext context, Operator desk)
    {
        SortedDictionary<DateOnly, DayTotal> days = [];
        desk.Tracker.Files?.Days().ForEach(date => days[date] = new(date, null, null));
        foreach (LogLine row in desk.Tracker.TakesCommands ? (await desk.Send("totals", context.RequestAborted)).Lines : [])
        {
            if (row.Fields is ["R", var text, var energy, var minutes, ..] && DateOnly.TryParse(text, out DateOnly date)
                && decimal.TryParse(energy, out decimal kwh) && int.TryParse(minutes, out int tracked))
            {
                days[date] = new(date, kwh, tracked);
            }
        }

        await context.Json(days.Values);
    }

    /// <summary>The rows are null for a board that cannot list them.</summary>
    private static async Task Sightings(HttpContext context, Operator desk)
    {
        Reply? reply = desk.Tracker.TakesCommands ? await desk.Send("sightings", context.RequestAborted) : null;
        await context.Json(new { Rows = reply is { Ok: true } ? reply.Lines.Select(Sighting.Of).OfType<Sighting>() : null });
    }

    /// <summary>One request, since a browser sends few at a time and a silent board would hold up the rest.</summary>
    private async Task CommandAll(HttpContext context)
    {
        string line = (await context.ReadJson<OneLine>("""{"line": "park"}""")).Line;
        Task<Reply>[] replies = Operator.OffTheSun.Contains(line)
            ? [.. fleet.All.Select(desk => desk.Send(line))]
            : throw new InputException($"all trackers at once take only {string.Join(", ", Operator.OffTheSun)}.");
        await Task.WhenAny(Task.WhenAll(replies));
        await context.Json(fleet.All.Zip(replies, (desk, reply) => new
        {
            desk.Tracker.Id,
            Ok = reply is { IsCompletedSuccessfully: true, Result.Ok: true },
        }));
    }

    private Operator Find(HttpContext context) =>
        fleet.All.FirstOrDefault(each => each.Tracker.Id == (string?)context.GetRouteValue("id"))
        ?? throw new RefusedException(HttpStatusCode.NotFound, "there is no such tracker. /api/trackers lists them.");

    private SkyMap SkyOf(Operator desk)
    {
        IReadOnlyDictionary<string, string> values = desk.KnownSettings() ?? desk.Tracker.Look(view => view.Station);
        return _skies.AddOrUpdate(desk.Tracker.Id, _ => new(values), (_, sky) => sky.Values == values ? sky : new(values));
    }

    private DateOnly Today(Operator desk)
    {
        DateTime now = desk.Tracker.Summary.Utc ?? desk.Tracker.UtcNow;
        return SkyOf(desk).Site is { } site ? SolarDay.DateAt(site, now) : DateOnly.FromDateTime(now);
    }

    private Task Detail(HttpContext context, Operator desk)
    {
        (TrackerSummary now, SkyMap sky) = (desk.Tracker.Summary, SkyOf(desk));
        return context.Json(new
        {
            Now = now,
            Advice = now.Alarms.Select(AlarmAdvice.Of),
            Aperture = sky.Aperture(now),
            sky.Axes,
            Today = Today(desk),
            WindLimit = sky.Values.GetValueOrDefault("wind_limit"),

            // These change when the sky chart, or the day's chart, is worth fetching again.
            SkyVersion = $"{sky.GetHashCode()} {Today(desk).DayNumber}",
            LogVersion = desk.Tracker.Look(view => HashCode.Combine(view.Sky.LastOrDefault(), view.Events.LastOrDefault())),
            Fits = desk.Tracker.Look(view => Fit.SinceBoot(view.Events)),
            Setup = desk.Setup?.Dialogue.State,
            Demo = desk.Tracker.Demo?.State,
        });
    }

    private Task Sky(HttpContext context, Operator desk)
    {
        (SkyMap sky, DateOnly today) = (SkyOf(desk), Today(desk));
        return context.Json(new
        {
            sky.Site,
            sky.Axes,
            Path = sky.SunPath(today),
            Solstices = new[] { sky.SunPath(new(today.Year, 6, 21)), sky.SunPath(new(today.Year, 12, 21)) },
            Travel = sky.Travel(),
        });
    }

    private Task Day(HttpContext context, Operator desk)
    {
        DateOnly date = context.Request.Query["date"] is not [{ } text] ? Today(desk)
            : DateOnly.TryParseExact(text, "yyyy-MM-dd", out DateOnly given) && given.Year is >= 2000 and < 2100 ? given
            : throw new InputException("give the date as 2026-06-21.");
        return context.Json(DayLog.Of(desk.Tracker, date, SkyOf(desk).Site?.Longitude ?? 0));
    }

    private sealed record OneLine(string Line);

    private sealed record DayTotal(DateOnly Date, decimal? KwhM2, int? TrackingMinutes);
}
